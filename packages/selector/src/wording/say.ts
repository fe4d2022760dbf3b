import type { Lang } from "@raceway/core";

type Values = Record<string, number | string>;

/**
 * Thousands take a no-break space, as in the findings, since "1.250" reads two ways.
 * Intl would cost more than the rest of a check's wording.
 */
function written(value: number | string, lang: Lang): string {
  if (typeof value === "string") return value;
  const digits = String(Number.isInteger(value) ? value : Number(value.toPrecision(5)));
  const text = Math.abs(value) < 10_000 ? digits : digits.replace(/\B(?=(\d{3})+$)/g, "\u00a0");
  return lang === "en" ? text : text.replace(".", ",");
}

/** Fills a text's `{placeholders}`, with numbers written the local way. */
export function say(text: string, lang: Lang, values: Values): string {
  return text.replace(/\{(\w+)\}/g, (placeholder, key: string) => written(values[key] ?? placeholder, lang));
}
