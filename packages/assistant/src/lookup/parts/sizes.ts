import { matchesOf } from "../../language/matches.ts";
import type { Facts } from "../read/facts.ts";
import { type Span, spanOf } from "../text/terms.ts";

export interface Size extends Span {
  facts: Facts;
}

const HIWIN_SIZE =
  /(?<![a-z\d.,])(?:[24]?([rl]) ?)?(\d{1,3}) ?[-x/ ] ?(\d{1,2}(?:[.,]\d+)?)[ -]?([ktbcyzsu])(\d)(?!\d)/g;
const RING_SIZE = /(?<![a-z\d.,])(\d{2,4}) ?x ?(\d{2,4}) ?x ?(\d{1,3})(?!\d)/g;
const PLAIN_SIZE =
  /(?<![\d.,]|\bm ?|(?<![a-z]{2})[a-qs-z])(?:r ?)?(\d{1,3}) ?(?:x|por|by|per) ?(\d{1,2}(?:[.,]\d+)?)(?!\d)|(?<![a-z\d])r ?(\d{1,3})[- ](\d{1,2}(?:[.,]\d+)?)(?!\d)/g;
/** Read as a size only in a question about nuts: "3220", "25-5". */
const TERSE_SIZE =
  /(?<![\d.,]|(?:de|da|of) )([1-8]\d)(0[2-6]|[1-6][0256])(?![\d.,]?\d| ?(?:mm|n|kg|rpm|h|giri)\b)|(?<![\d.,-])(\d\d)[-/](\d\d?)(?![\d-])/g;

const decimal = (digits: string | undefined): number[] => [Number(digits?.replace(",", "."))];

/** Sizes typed without a whole designation: "R25 5K4", "63x10", "150x210x25". */
export function findSizes(text: string, aboutNuts: boolean): Size[] {
  const sizes: Size[] = [];
  const add = (match: RegExpExecArray, facts: Facts): void => {
    const { start, end } = spanOf(match);
    if (sizes.every((size) => end <= size.start || start >= size.end)) sizes.push({ start, end, facts });
  };
  for (const match of matchesOf(HIWIN_SIZE, text)) {
    const [, hand, diameter, lead, letter = "", circuits] = match;
    const facts = { nominalDiameterMm: decimal(diameter), leadMm: decimal(lead), circuits: decimal(circuits) };
    add(match, { ...facts, returnLetter: [letter.toUpperCase()], ...(hand === "l" && { threadHand: ["left"] }) });
  }
  for (const match of matchesOf(RING_SIZE, text)) {
    add(match, { boreMm: decimal(match[1]), outerDiameterMm: decimal(match[2]), widthMm: decimal(match[3]) });
  }
  for (const match of [...matchesOf(PLAIN_SIZE, text), ...(aboutNuts ? matchesOf(TERSE_SIZE, text) : [])]) {
    add(match, { nominalDiameterMm: decimal(match[1] ?? match[3]), leadMm: decimal(match[2] ?? match[4]) });
  }
  return sizes.sort((a, b) => a.start - b.start);
}
