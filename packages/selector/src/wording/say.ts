import type { Lang, Localized } from "@raceway/core";

export type Values = Record<string, number | string>;

const formats: Partial<Record<Lang, Intl.NumberFormat>> = {};

function written(value: number | string, lang: Lang): string {
  if (typeof value === "string") return value;
  formats[lang] ??= new Intl.NumberFormat(lang, { maximumSignificantDigits: 5, useGrouping: false });
  return formats[lang].format(value);
}

/** Fills a text's `{placeholders}`, with numbers written the local way. */
export function say(text: Localized, lang: Lang, values?: Values): string {
  return values ? text[lang].replace(/\{(\w+)\}/g, (_, key: string) => written(values[key] ?? "", lang)) : text[lang];
}
