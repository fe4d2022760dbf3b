import type { Part } from "@raceway/catalog";
import { parts } from "@raceway/catalog/tables";
import { matchesOf } from "../../language/matches.ts";
import { once } from "../../language/once.ts";
import { squeeze } from "../read/facts.ts";
import { type Span, spanOf } from "../text/terms.ts";
import { shortName } from "./names.ts";

export interface SeriesMention extends Span {
  /** In lower case, without separators: "kgfd", "fscew", "rb". */
  name: string;
  parts: Part[];
}

/** The letters that end a HIWIN nut's name: FSCEW, DEBH. */
export const typeOf = (part: Part): string =>
  squeeze(/[A-Z]\d-?([A-Z][A-Z\d-]+)$/.exec(shortName(part))?.[1] ?? part.series);

const partsBySeries = once(() => {
  const index = new Map<string, Part[]>();
  for (const part of parts()) {
    const stem = part.series.startsWith("KG") ? [part.series.slice(0, 3)] : [];
    for (const name of new Set(
      [part.series, ...stem, part.family === "ball-screw" ? typeOf(part) : part.series].map(squeeze),
    )) {
      const members = index.get(name) ?? [];
      members.push(part);
      index.set(name, members);
    }
  }
  return index;
});

/** Series that are also everyday words count only in capitals or beside a size. */
const WORDLIKE = new Set(["se", "re", "ra", "ame", "sem", "deb", "af", "ze", "r1", "r2"]);

const pattern = once(() => {
  const names = [...partsBySeries().keys()].sort((a, b) => b.length - a.length);
  const spelt = names.map((name) =>
    name.replace(/(?<=^kg[fm]|^ra|^serie|^d?fs[ci])(?=.)/, name.startsWith("serie") ? "s? ?" : "[ -]?"),
  );
  return new RegExp(`(?<![a-z])(?:${spelt.join("|")})(?![a-z])`, "g");
});

export function findSeries(lower: string, cased: string): SeriesMention[] {
  return matchesOf(pattern(), lower).flatMap((match) => {
    const span = spanOf(match);
    const name = squeeze(match[0]).replace("series", "serie");
    const [before, after] = [lower.slice(0, span.start), lower.slice(span.end)];
    if (/\d$/.test(name) && /^\d/.test(after)) return [];
    const inCapitals = cased.slice(span.start, span.end) === match[0].toUpperCase() && cased !== cased.toUpperCase();
    const sized =
      name === "se"
        ? /(?:[a-z]\d-|tuerca |nut |chiocciola )$/.test(before) && /^ ?(?:\d+ ?x|[?,.]|$)/.test(after)
        : /^[ -]?\d\d/.test(after) || /(?:\d[ -]?|(?:series?|thk|tuerca|chiocciola|modelo?|modello) )$/.test(before);
    if (WORDLIKE.has(name) && !inCapitals && !sized) return [];
    return [{ ...span, name, parts: partsBySeries().get(name) ?? [] }];
  });
}
