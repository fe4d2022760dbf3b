import type { Lang } from "@raceway/core";

type Values = Record<string, number | string>;

/** With no grouping, only the decimal mark is local; Intl would cost more than the rest of a check's wording. */
function written(value: number | string, lang: Lang): string {
  if (typeof value === "string") return value;
  const text = String(Number.isInteger(value) ? value : Number(value.toPrecision(5)));
  return lang === "en" ? text : text.replace(".", ",");
}

/** Fills a text's `{placeholders}`, with numbers written the local way. */
export function say(text: string, lang: Lang, values: Values): string {
  let said = text;
  for (const key in values) {
    const at = said.indexOf(`{${key}}`);
    if (at >= 0) said = said.slice(0, at) + written(values[key] ?? "", lang) + said.slice(at + key.length + 2);
  }
  return said;
}
