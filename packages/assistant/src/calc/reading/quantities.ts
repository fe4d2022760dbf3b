import type { Lang } from "@raceway/core";
import { matchesOf } from "../../language/matches.ts";
import type { Span } from "./patterns.ts";
import { type Measure, unitAt } from "./units.ts";

/** A number in a question, with the unit written after it ("" for none). */
export interface Quantity extends Span {
  /** Two readings for "1.250", the one usual in the question's language first. */
  readings: number[];
  unit: Measure;
}

/** A text with more is a pasted table, and reading a part of it would mislead. */
const MOST_NUMBERS = 80;
const NUMBER = /(?<![\d#])(?:\d+(?:[.,']\d+)*|(?<= )\.\d+)/g;
const SPACED_THOUSANDS = /(?: \d{3}){1,3}(?:[.,]\d+)?(?!\d)/y;
const POWER = / ?[x·*] ?10 ?\^ ?([-+]?\d{1,2})|e([-+]?\d{1,2})(?!\d)/y;
const BARE_POWER = /\^([-+]?\d{1,2})/y;
const MULTIPLIERS: [RegExp, number][] = [
  [/ ?(?:billions?|mil millones|miliard[oi])(?: de| di| of)?(?![a-z])/y, 1e9],
  [/ ?(?:mill?ion[sei]?|millon(?:es)?|mln|mio)(?: de| di| of)?(?![a-z])/y, 1e6],
  [/ ?(?:thousand|mila?)(?![a-z])|k(?= ?(?:h|hrs?|hours|horas|ore|rpm)\b)/y, 1e3],
];

/** Digits glued to letters are a name (RU124, M8, C0, F1), except after these symbols. */
const GLUED_SYMBOL = /(?<![a-z])(?:f[wpnt]|d[pkn]|paso|passo|lead|hrc|pcd)$|\dx$|(?<![a-z])[dpl]$/;
const NAMED_DIGIT = /(?<![a-z])[dpl]\d(?![\d.,])|(?<![a-z])l10h?/y;
/** After these, "10 500 rpm" is two numbers. */
const SMALL_SIZE =
  /(?:(?:paso|passo|lead|pitch|diam[a-z]*|ø|nucleo|nocciolo|root|f[wp])(?: de| di| of)?|\d ?x|[dp] ?=) ?$/;

function stickyAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** Every value that the digits can mean; none for a run such as "3.7.2". */
export function readingsOf(digits: string, lang: Lang): number[] {
  const bare = digits.replace(/[ ']/g, "");
  const pointReading = /^(?:\d*|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d+)?$/.test(bare)
    ? Number(bare.replaceAll(",", ""))
    : NaN;
  const commaReading = /^(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+)(?:,\d+)?$/.test(bare)
    ? Number(bare.replaceAll(".", "").replace(",", "."))
    : NaN;
  const readings = lang === "en" ? [pointReading, commaReading] : [commaReading, pointReading];
  return [...new Set(readings)].filter(Number.isFinite);
}

function scaleAt(text: string, offset: number, digits: string): { scale: number; end: number } {
  const bare = digits === "10" ? stickyAt(BARE_POWER, text, offset) : null;
  if (bare) return { scale: 10 ** (Number(bare[1]) - 1), end: offset + bare[0].length };
  const power = stickyAt(POWER, text, offset);
  if (power) return { scale: 10 ** Number(power[1] ?? power[2]), end: offset + power[0].length };
  for (const [pattern, scale] of MULTIPLIERS) {
    const word = stickyAt(pattern, text, offset);
    if (word) return { scale, end: offset + word[0].length };
  }
  return { scale: 1, end: offset };
}

function isPartOfName(text: string, start: number): boolean {
  const before = text.slice(Math.max(0, start - 8), start);
  if (!/[a-z]$/.test(before)) return false;
  return !GLUED_SYMBOL.test(before) || stickyAt(NAMED_DIGIT, text, start - 1) !== null;
}

/** Finds the numbers and their units in a normalised text. */
export function quantitiesIn(text: string, lang: Lang): Quantity[] {
  const found: Quantity[] = [];
  const numbers = matchesOf(NUMBER, text);
  for (const { index: start, 0: head } of numbers.length > MOST_NUMBERS ? [] : numbers) {
    if (start < (found.at(-1)?.end ?? 0) || isPartOfName(text, start)) continue;
    const before = text.slice(Math.max(0, start - 20), start);
    const mayBeGrouped = /^[1-9]\d{0,2}$/.test(head) && !SMALL_SIZE.test(before);
    const digits = head + ((mayBeGrouped && stickyAt(SPACED_THOUSANDS, text, start + head.length)?.[0]) || "");
    const { scale, end } = scaleAt(text, start + digits.length, digits);
    const written = unitAt(text, end);
    if (!written && /^(?!x ?\d)[a-z]/.test(text.slice(end, end + 3))) continue;
    const sign = /(?:^|[ (=:])-$/.test(before) && !/\d -$/.test(before) ? -1 : 1;
    const readings = readingsOf(digits, lang)
      .map((reading) => sign * reading * scale)
      .filter(Number.isFinite);
    if (readings.length > 0) found.push({ start, end: written?.end ?? end, readings, unit: written?.unit ?? "" });
  }
  return found;
}
