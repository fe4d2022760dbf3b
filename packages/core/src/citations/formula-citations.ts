import type { Citation } from "../citation.ts";
import { refuse } from "../quantities/quantity.ts";
import { citation, hiwinCitation } from "./places.ts";
import { type FormulaId, type Places, PRINTED_IN } from "./printed-in.ts";

interface Printings {
  all: Citation[];
  /** The same citations, each alone in its list. */
  each: Citation[][];
}

const printings = new Map<FormulaId, Printings>();

function readPrintings(id: FormulaId): Printings {
  if (!Object.hasOwn(PRINTED_IN, id)) refuse("id", "must name a formula", id);
  const { hiwin, italian, neff, thk }: Places = PRINTED_IN[id];
  const all: Citation[] = [];
  if (hiwin) all.push(hiwinCitation("hiwin-es", ...hiwin), hiwinCitation("hiwin-it", ...(italian ?? hiwin)));
  if (neff) all.push(citation("neff-es", neff[0], neff[1]));
  if (thk) all.push(citation("thk-es", thk[0], thk[2], [...thk[1]]));
  const found = { all, each: all.map((one) => [one]) };
  for (const list of [all, ...found.each]) Object.freeze(list);
  printings.set(id, found);
  return found;
}

/**
 * Where a formula is printed, each edition under its own number; nowhere for plain mechanics.
 * With a `source`, that edition alone, or the first that prints the formula if it does not.
 * The list is shared and frozen.
 */
export function formulaCitations(id: FormulaId, source?: string): Citation[] {
  const { all, each } = printings.get(id) ?? readPrintings(id);
  if (source === undefined) return all;
  return each.find(([one]) => one?.source === source) ?? each[0] ?? all;
}
