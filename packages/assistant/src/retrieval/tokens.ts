import type { Lang } from "@raceway/core";
import { FUNCTION_WORDS } from "../language/function-words.ts";
import { wordsOf } from "../language/normalise.ts";
import { stem } from "../language/stem.ts";

export interface Token {
  word: string;
  /** The language and the stem, as in `es:engras`. A function word is its own stem. */
  stem: string;
  /** The word without its plural or gender ending. */
  singular: string;
  /** False for function words. */
  topical: boolean;
}

const INFLECTION: Record<Lang, RegExp> = {
  es: /(?<=.{3})(?:e?s|e)$/,
  en: /(?<=.{3})(?:e?s|e|ed|ing)$/,
  it: /(?<=.{3})h?[aeio]$/,
};
const FEW_DEGREES: Record<Lang, string> = { es: " pocos grados ", en: " few degrees ", it: " pochi gradi " };
const PERCENT: Record<Lang, string> = { es: " porcentaje ", en: " percent ", it: " percentuale " };

export function tokenOf(word: string, lang: Lang): Token {
  const topical = !FUNCTION_WORDS[lang].has(word);
  return {
    word,
    stem: `${lang}:${topical ? stem(word, lang) : `_${word}`}`,
    singular: word.replace(INFLECTION[lang], ""),
    topical,
  };
}

/** The words of a normalised text, with the symbols that carry a topic spelt out. */
export function searchWordsOf(normalised: string, lang: Lang): string[] {
  return wordsOf(
    normalised
      .replaceAll("₂", "2")
      .replace(/\bra-c\b|\bra ?\d{4,5} ?c(?:uu)?\b/g, "rac")
      .replace(/(?<=\d) ?(?:[°º] ?)?c\b/g, " celsius")
      .replace(/(?<![\d.,])\d(?:[.,]\d)? ?(?:[°º]|(?:deg|degrees?|grados?|grad[io])\b)/g, FEW_DEGREES[lang])
      // A "ball nut" is the nut, and a question about it is not about balls.
      .replace(/\bball (?=nuts?\b)|(?<=\btuercas?) de bolas\b|(?<=\bchiocciol[ae]) a (?:ricircolo di )?sfere\b/g, "")
      // "How much can it take?" is not about taking anything off.
      .replace(/\btake\W*$/, "")
      .replaceAll("%", PERCENT[lang]),
  );
}
