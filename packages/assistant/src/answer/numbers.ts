import type { Lang } from "@raceway/core";
import { once } from "../language/once.ts";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const POWER_OF_TEN_FROM = 1e7;

// Making a formatter takes far longer than using one.
const decimalFormat = once(() => new Intl.NumberFormat("en", { useGrouping: false, maximumSignificantDigits: 12 }));
const listFormats = new Map<string, Intl.ListFormat>();

function plain(value: number, lang: Lang): string {
  const [whole = "", decimals] = decimalFormat().format(value).split(".");
  // A point or comma between thousands would be misread by the other languages' readers.
  const grouped = Math.abs(value) >= 10_000 ? whole.replace(/\B(?=(\d{3})+$)/g, "\u00a0") : whole;
  return decimals ? `${grouped}${lang === "en" ? "." : ","}${decimals}` : grouped;
}

/** A number the local way: exact, or rounded to `significantDigits` (then large ones read 9,1 × 10⁸). */
export function formatNumber(value: number, lang: Lang, significantDigits?: number): string {
  if (Number.isNaN(value)) throw new RangeError("NaN has no place in an answer");
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "-∞";
  if (significantDigits === undefined) return plain(value || 0, lang);
  if (Math.abs(value) < POWER_OF_TEN_FROM) return plain(Number(value.toPrecision(significantDigits)), lang);
  const [mantissa, exponent] = value.toExponential(significantDigits - 1).split("e+");
  return `${plain(Number(mantissa), lang)} × 10${[...(exponent ?? "")].map((digit) => SUPERSCRIPTS[Number(digit)]).join("")}`;
}

export function formatQuantity(
  value: number,
  unit: string | undefined,
  lang: Lang,
  significantDigits?: number,
): string {
  const number = formatNumber(value, lang, significantDigits);
  if (!unit) return number;
  return unit === "°" ? `${number}°` : `${number} ${unit}`;
}

/** "a, b and c" or "a, b or c". */
export function formatList(items: string[], lang: Lang, joiner: "and" | "or" = "and"): string {
  const type = joiner === "and" ? "conjunction" : "disjunction";
  const format = listFormats.get(lang + type) ?? new Intl.ListFormat(lang === "en" ? "en-GB" : lang, { type });
  listFormats.set(lang + type, format);
  return format.format(items);
}
