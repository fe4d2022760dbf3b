import type { Lang } from "@raceway/core";

/** Spanish, English, Italian. */
export type Phrase = readonly [es: string, en: string, it: string];
export type Values = Record<string, string | number>;

const POSITIONS = { es: 0, en: 1, it: 2 } as const;

/** Fills each `{name}`; numbers take the language's decimal mark. */
export function say(phrase: Phrase, lang: Lang, values: Values = {}): string {
  return phrase[POSITIONS[lang]].replace(/\{(\w+)\}/g, (_, name: string): string => {
    const value = values[name];
    return typeof value === "number" && lang !== "en" ? String(value).replace(".", ",") : String(value);
  });
}
