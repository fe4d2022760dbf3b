/// <reference path="./snowball-stemmers.d.ts" />
import type { Lang } from "@raceway/core";
import { newStemmer } from "snowball-stemmers";
import { once } from "./once.ts";

const stemmers = once(() => ({
  es: newStemmer("spanish"),
  en: newStemmer("english"),
  it: newStemmer("italian"),
}));

/** Snowball knows these endings only with their accent, which normalising removed. */
const ACCENTED: Record<Lang, (word: string) => string> = {
  es: (word) => word.replace(/cion$/, "ción").replace(/(?<=[aei]r)ia(?=n?$)/, "ía"),
  en: (word) => word,
  it: (word) => word.replace(/(?<=.{4})ita$/, "ità"),
};

/** The Snowball stem of a normalised word. Codes and very short words stay as they are. */
export function stem(word: string, lang: Lang): string {
  return word.length <= 3 || /\d/.test(word) ? word : stemmers()[lang].stem(ACCENTED[lang](word));
}
