import type { Lang } from "@raceway/core";

/** One way to read a written number, and how far the true value may lie from it if it was rounded. */
export interface Reading {
  value: number;
  tolerance: number;
}

/** "400" is not an honest rounding of 390, nor "3" of 2.6. */
const FEWEST_SIGNIFICANT_DIGITS = 2;

const DIGITS = String.raw`[1-9]\d{0,2}(?: \d{3}(?!\d))+(?:[.,]\d+)?|\d+(?:[.,]\d+)*`;
const POWER = String.raw` ?[x·*] ?10\^(?<power>-?\d+)|e(?<exponent>[+-]?\d+)|\^(?<raised>-?\d+)`;
const SCALE = "(?<scale>billions?|miliard[io]|millions?|millon(?:es)?|milion[ei]|thousand|mila?)(?![a-z])(?: de| di)?";

export const NUMERAL = `(?<digits>${DIGITS})(?:${POWER}| ?${SCALE})?`;

function decimalForms(digits: string, lang: Lang): string[] {
  const bare = digits.replaceAll(" ", "");
  const ungrouped = bare.replace(/[.,]/g, "");
  const decimal = bare.replace(",", ".");
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) {
    // Read as the answer's reader will. Only a point in Spanish or Italian is used both ways.
    if (lang === "en") return [digits.includes(",") ? ungrouped : decimal];
    if (digits.includes(",")) return [decimal];
    return digits.endsWith("0") ? [ungrouped] : [ungrouped, decimal];
  }
  if (/^\d+(?:[.,]\d+)?$/.test(bare)) return [decimal];
  const grouped = /^(\d{1,3}([.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(bare);
  return grouped ? [`${grouped[1]?.replace(/[.,]/g, "")}${grouped[3] ? `.${grouped[3]}` : ""}`] : [];
}

function multiplierOf({ power, exponent, scale = "" }: Record<string, string | undefined>): number {
  if (/^(?:billion|miliard)/.test(scale)) return 1e9;
  if (/^mill?i?on/.test(scale)) return 1e6;
  return scale ? 1e3 : 10 ** Number(power ?? exponent ?? 0);
}

/** The readings of a match of `NUMERAL`; none for something like "3.6.2". */
export function readingsOf(groups: Record<string, string | undefined>, lang: Lang): Reading[] {
  const multiplier = multiplierOf(groups);
  return decimalForms(groups.digits ?? "", lang).map((form) => {
    const value = Number(form) ** Number(groups.raised ?? 1);
    const decimals = form.split(".")[1]?.length;
    const lastPlace = decimals ? -decimals : (/0*$/.exec(form)?.[0].length ?? 0);
    const coarsest = Math.floor(Math.log10(value)) + 1 - FEWEST_SIGNIFICANT_DIGITS;
    return { value: value * multiplier, tolerance: (10 ** Math.min(lastPlace, coarsest) * multiplier) / 2 };
  });
}
