import { designationKey, spellingKeys } from "./designation.ts";
import { AmbiguousPartError, UnknownPartError } from "./errors.ts";
import type { Part } from "./part.ts";

export interface PartScope {
  source?: string | undefined;
  /** Parts of other makers are treated as absent, also among near matches. */
  makers?: readonly string[] | undefined;
}

export interface PartIndex<T extends Part> {
  /** Every part with this id or whole designation. */
  match(name: string, scope?: PartScope): T[];
  /** The one part meant; throws `UnknownPartError` or `AmbiguousPartError`. */
  find(name: string, scope?: PartScope): T;
  near(name: string, scope?: PartScope): T[];
}

const MAX_NEAR_MATCHES = 5;
/** Longer than any designation; bounds the edit distance's cost. */
const MAX_KEY_CHARS = 40;

function editDistance(from: string, to: string): number {
  let previous = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let row = 0; row < from.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < to.length; column++) {
      const replace = (previous[column] ?? 0) + (from[row] === to[column] ? 0 : 1);
      current.push(Math.min(replace, (previous[column + 1] ?? 0) + 1, (current[column] ?? 0) + 1));
    }
    previous = current;
  }
  return previous[to.length] ?? 0;
}

function inScope(part: Part, { source, makers }: PartScope): boolean {
  return (source === undefined || part.source === source) && (makers === undefined || makers.includes(part.maker));
}

export function indexParts<T extends Part>(parts: readonly T[]): PartIndex<T> {
  const byId = new Map(parts.map((part) => [part.id, part]));
  const keyed = parts.map((part) => ({ part, key: designationKey(part.designation) }));
  const byKey = new Map<string, T[]>();
  for (const part of parts) {
    for (const key of spellingKeys(part.designation)) byKey.set(key, [...(byKey.get(key) ?? []), part]);
  }

  function match(name: string, scope: PartScope = {}): T[] {
    const identified = byId.get(name);
    const named = (key: string): T[] => (byKey.get(key) ?? []).filter((part) => inScope(part, scope));
    if (identified) return inScope(identified, scope) ? [identified] : [];
    const key = designationKey(name);
    const whole = named(key);
    // A printed "-x" only holds the place of an option, so the name is whole without it.
    return whole.length > 0 ? whole : named(`${key}X`).filter(({ designation }) => designation.endsWith("-x"));
  }

  // Other editions count as near: the part may exist, only not in the one asked for.
  function near(name: string, { source, makers }: PartScope = {}): T[] {
    const asked = designationKey(byId.get(name)?.designation ?? name).slice(0, MAX_KEY_CHARS);
    const tolerance = Math.max(2, asked.length / 3);
    return keyed
      .filter(({ part }) => inScope(part, { makers }))
      .map(({ part, key }) => {
        const distance = asked.length > 2 && key.startsWith(asked) ? 0.5 : editDistance(asked, key);
        return { part, distance: distance + (source === undefined || part.source === source ? 0 : 0.25) };
      })
      .filter(({ distance }) => distance <= tolerance)
      .sort((first, second) => first.distance - second.distance)
      .slice(0, MAX_NEAR_MATCHES)
      .map(({ part }) => part);
  }

  function find(name: string, scope: PartScope = {}): T {
    const matches = match(name, scope);
    if (matches.length > 1) throw new AmbiguousPartError(name, matches);
    if (!matches[0]) throw new UnknownPartError(name, scope.source, near(name, scope));
    return matches[0];
  }

  return { match, find, near };
}
