import type { Part } from "@raceway/catalog";
import { tables } from "@raceway/catalog/tables";
import { once } from "../../language/once.ts";
import { type ColumnMatch, columnsIn, DESIGNED, symbolsIn, UNPRINTED } from "../read/columns.ts";
import { unexplained } from "../read/intent.ts";
import type { Wording } from "../read/reading.ts";
import { KINDS, MEASURED } from "../text/concepts.ts";
import { covers, longestOf } from "../text/phrases.ts";
import type { Term } from "../text/terms.ts";
import { columnsOf } from "./describe.ts";

export interface AskedColumns {
  /** Columns that the part has, in the order asked. */
  present: ColumnMatch[];
  /** Columns of other parts, which the catalogue does not print for this one. */
  absent: ColumnMatch[];
}

const partColumns = once(
  () =>
    new Set([
      UNPRINTED,
      DESIGNED,
      ...tables().flatMap(({ family, columns }) => (family ? columns.map(({ key }) => key) : [])),
    ]),
);

const DESCRIPTIVE = new Set([
  ...KINDS,
  ..."flange ball hole bolt outer inner axial locknut setscrew preload".split(" "),
]);

export const isMeasure = ({ terms, isSymbol }: ColumnMatch): boolean =>
  Boolean(isSymbol) || terms.length > 1 || terms.some(({ concept }) => MEASURED.has(concept));

export const keysOf = (matches: ColumnMatch[]): string[] => [...new Set(matches.map(({ meaning }) => meaning))];

const firstTerm = ({ terms }: ColumnMatch): number => Math.min(...terms.map(({ start }) => start));

/** The columns that a wording asks of these parts. `taken` are the terms that a reference table answers. */
export function askedColumns(wording: Wording, parts: Part[], taken: Term[] = []): AskedColumns {
  const own = new Set(columnsOf(parts));
  const ids = new Set(parts.map(({ table }) => table));
  const printed = tables().flatMap(({ id, columns }) => (ids.has(id) ? columns : []));
  const stated = ["nutRole", "threadHand", "nutArrangement", "measuredRing"].flatMap(
    (key) => wording.conditionTerms[key] ?? [],
  );
  const free = ({ terms }: ColumnMatch): boolean =>
    !terms.some((term) => taken.some(({ start }) => start === term.start)) && !covers(stated, terms);
  const all = [...columnsIn(wording), ...symbolsIn(wording, printed)].filter(free);
  const ownMatches = longestOf(all.filter(({ meaning }) => own.has(meaning)));
  const ownTerms = ownMatches.flatMap(({ terms }) => terms);
  const absent = longestOf(
    all.filter(({ meaning, isVague }) => !own.has(meaning) && !isVague && partColumns().has(meaning)),
  ).filter(
    (match) =>
      !match.straddles &&
      (match.meaning === UNPRINTED ||
        match.meaning === DESIGNED ||
        match.terms.some((term) => !ownTerms.includes(term) && !KINDS.has(term.concept))),
  );
  // "Set screw torque" must not be answered with the only torque that a part has.
  const displaced = (match: ColumnMatch): boolean =>
    absent.some(({ meaning, terms }) =>
      meaning === UNPRINTED
        ? match.terms.some((term) => terms.includes(term))
        : terms.length > match.terms.length && covers(terms, match.terms),
    );
  const specific = ownMatches.filter((match) => !match.isVague && !displaced(match));
  const unknown = unexplained(
    wording,
    all.flatMap(({ terms }) => terms),
  );
  // "Cage diameter" is not "diameter".
  const qualified = ({ terms: [term] }: ColumnMatch): boolean =>
    unknown.some(
      (other) =>
        term &&
        other.clause === term.clause &&
        Math.abs(wording.terms.indexOf(other) - wording.terms.indexOf(term)) === 1,
    );
  const vague = ownMatches.filter(
    (match) =>
      match.isVague &&
      !displaced(match) &&
      !qualified(match) &&
      !specific.some(
        (other) =>
          (isMeasure(other) || match.terms[0]?.concept === "size") &&
          (other.terms.some(({ clause }) => clause === match.terms[0]?.clause) ||
            (match.terms[0]?.concept !== "size" && other.isSymbol)),
      ),
  );
  const found = [...specific, ...vague];
  // A bare "flange" or "balls" beside a measure is only description.
  const described = (match: ColumnMatch): boolean =>
    !isMeasure(match) &&
    DESCRIPTIVE.has(match.terms[0]?.concept ?? "") &&
    found.some((other) => isMeasure(other) && !other.isVague && other.terms[0]?.clause === match.terms[0]?.clause);
  return { present: found.filter((match) => !described(match)).sort((a, b) => firstTerm(a) - firstTerm(b)), absent };
}
