/// <reference path="./snowball-stemmers.d.ts" />
import type { Lang } from "@raceway/core";
import snowball from "snowball-stemmers";
import { once } from "./once.ts";

const stemmers = once(() => ({
  es: snowball.newStemmer("spanish"),
  en: snowball.newStemmer("english"),
  it: snowball.newStemmer("italian"),
}));

/** The Snowball stem of a normalised word. Codes and very short words stay as they are. */
export function stem(word: string, lang: Lang): string {
  return word.length <= 3 || /\d/.test(word) ? word : stemmers()[lang].stem(word);
}
