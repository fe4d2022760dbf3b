import type { Part } from "@raceway/catalog";
import { InputError } from "@raceway/core";
import { closestName } from "../input/closest-name.ts";

type Filter = Record<string, unknown>;
type Test = (part: Part) => boolean;

/** Filters on free text, where a slip would otherwise just match nothing. */
const NAMED = ["source", "maker", "series"];

const knownNames = new WeakMap<readonly Part[], Map<string, string[]>>();

function namesOf(parts: readonly Part[], key: string): string[] {
  const byKey = knownNames.get(parts) ?? new Map<string, string[]>();
  const names = byKey.get(key) ?? [...new Set(parts.map((part) => String(part[key])))];
  knownNames.set(parts, byKey.set(key, names));
  return names;
}

function spelling(parts: readonly Part[], key: string, typed: string): string {
  const names = namesOf(parts, key);
  const name = names.find((known) => known.toLowerCase() === typed.toLowerCase());
  if (name) return name;
  const meant = closestName(typed, names);
  const help = meant ? `did you mean "${meant}"?` : `use one of ${names.join(", ")}`;
  throw new InputError([
    { path: `filter.${key}`, message: `no part of this family has the ${key} "${typed}"; ${help}` },
  ]);
}

/** `sizes` maps the `Size` of `minSize` and `maxSize` to the part's column; every other key is a column itself. */
export function partFilter(
  parts: readonly Part[],
  filter: Filter,
  sizes: Record<string, string>,
  makers?: readonly string[],
): Test {
  const tests: Test[] = makers ? [(part): boolean => makers.includes(part.maker)] : [];
  for (const [key, wanted] of Object.entries(filter)) {
    if (wanted === undefined) continue;
    const size = sizes[key.slice(3)];
    if (size && typeof wanted === "number") {
      const least = key.startsWith("min");
      tests.push((part) => (least ? Number(part[size]) >= wanted : Number(part[size]) <= wanted));
      continue;
    }
    const column = key === "ids" ? "id" : key;
    const values = new Set<unknown>(
      [wanted].flat().map((value) => (NAMED.includes(key) ? spelling(parts, key, String(value)) : value)),
    );
    tests.push((part) => values.has(part[column]));
  }
  return (part) => tests.every((test) => test(part));
}
