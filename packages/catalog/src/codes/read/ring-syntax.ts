import { issue } from "../build/order-code.ts";
import type { LabelKey } from "../wording/labels.ts";
import { type Reader, refusal } from "./reading.ts";

export interface RingSyntax {
  /** Such as `RB25025` or `RA6008C`. */
  model: string;
  symbols: Partial<Record<LabelKey, string>>;
}

/** Each accepts more than is made, so that a wrong symbol is refused with the ones that exist. */
const SYMBOLS: [LabelKey, RegExp][] = [
  ["clearance", /^CC?\d/],
  ["accuracyGrade", /^(?:USP|PE?\d)/],
  ["seals", /^(?:UU(?!SP)|UT|U)/],
  ["accurateRing", /^[RB]/],
  ["holeVariant", /^[GX]/],
  ["greaseNipple", /^N/],
];

function symbolsIn(reader: Reader, text: string): RingSyntax["symbols"] {
  const symbols: RingSyntax["symbols"] = {};
  for (let rest = text.trim(); rest !== ""; ) {
    const [key, pattern] = SYMBOLS.find(([, each]) => each.test(rest)) ?? [];
    const symbol = pattern?.exec(rest)?.[0];
    if (!key || !symbol) throw refusal(reader, issue("unknown-symbol", "code", { symbol: rest.replace(/ .*/, "") }));
    if (symbols[key]) throw refusal(reader, issue("given-twice", key, { field: key }));
    symbols[key] = symbol;
    rest = rest.slice(symbol.length).trim();
  }
  return symbols;
}

/** Takes tidied text. The symbols may come in any order, and a letter O may stand for the zero of CC0. */
export function parseRing(reader: Reader, text: string): RingSyntax | undefined {
  const [, series, figures, after = ""] = /^(R[UBEA]) ?(\d[\d ]*)(.*)$/.exec(text) ?? [];
  if (!series || !figures) return undefined;
  const model = series + figures.replaceAll(" ", "");
  const rest = after.replace(/C ?O/g, "C0").replace(/(?<=[CPE]) (?=\d)/g, "");
  if (series === "RA" && rest.startsWith("CC0") && !figures.endsWith(" "))
    throw refusal(reader, issue("two-readings", "code", { first: `${model} CC0`, second: `${model}C C0` }));
  const singleSplit = series === "RA" && /^C(?!C?\d)/.test(rest);
  return { model: singleSplit ? `${model}C` : model, symbols: symbolsIn(reader, rest.slice(singleSplit ? 1 : 0)) };
}
