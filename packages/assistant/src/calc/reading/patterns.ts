import { matchesOf } from "../../language/matches.ts";

export interface Span {
  start: number;
  end: number;
}

const LINKS = "(?:(?:de|del|de la|di|della|dello|dell'|d'|of|the|el|la|il|lo|l'|al|a) ?){0,2}";

/**
 * Compiles the vocabulary's shorthand into a whole-word pattern: `~` is any word ending, `_` a space with optional
 * articles and prepositions, and `…` a few words of the same sentence.
 */
export function phrase(source: string, flags: string = ""): RegExp {
  const expanded = source
    .replaceAll("~", "[a-z]*")
    .replaceAll("_", `[ -]${LINKS}`)
    .replaceAll("…", "(?: [^ ?;]+){0,5}? (?:[a-z]+')?");
  return new RegExp(`(?<![a-z])(?:${expanded})(?![a-z])`, flags);
}

export function spansOf(pattern: RegExp, text: string): Span[] {
  return matchesOf(pattern, text).map(({ index, 0: match }) => ({ start: index, end: index + match.length }));
}

export function overlap(first: Span, second: Span): boolean {
  return first.start < second.end && second.start < first.end;
}

/** Keeps every offset, so that spans found before and after agree. */
export function blankOut(text: string, { start, end }: Span): string {
  return text.slice(0, start) + "#".repeat(end - start) + text.slice(end);
}

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** One spelling for the signs that keyboards and pasted formulas write in several ways. */
export function plainSigns(normalised: string): string {
  return normalised
    .replace(
      /⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/g,
      (run) => `^${[...run].map((s) => (s === "⁻" ? "-" : SUPERSCRIPTS.indexOf(s))).join("")}`,
    )
    .replace(/[₀-₉]/g, (digit) => String(digit.charCodeAt(0) - "₀".charCodeAt(0)))
    .replace(/[_{}$]/g, "")
    .replace(/[µμ]/g, "μ")
    .replace(/[º˚]/g, "°")
    .replace(/[⌀∅]/g, "ø")
    .replace(/[⋅•]/g, "·")
    .replaceAll("×", "x");
}
