import type { Lang } from "@raceway/core";
import { FUNCTION_WORDS } from "../language/function-words.ts";
import { normalise, wordsOf } from "../language/normalise.ts";
import { stem } from "../language/stem.ts";

export interface Token {
  word: string;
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
const PERCENT: Record<Lang, string> = { es: " porcentaje ", en: " percent ", it: " percentuale " };
/** Enough for the notes' vocabulary; what users type beyond it is not remembered. */
const MAX_CACHED_WORDS = 12_000;

const cache: Record<Lang, Map<string, Token>> = { es: new Map(), en: new Map(), it: new Map() };

export function tokenOf(word: string, lang: Lang): Token {
  const cached = cache[lang].get(word);
  if (cached) return cached;
  const topical = !FUNCTION_WORDS[lang].has(word);
  const token = {
    word,
    stem: topical ? stem(word, lang) : `_${word}`,
    singular: word.replace(INFLECTION[lang], ""),
    topical,
  };
  if (cache[lang].size < MAX_CACHED_WORDS && word.length < 30) cache[lang].set(word, token);
  return token;
}

export function tokenise(text: string, lang: Lang): Token[] {
  const spelt = normalise(text)
    .replaceAll("₂", "2")
    .replace(/\bra-c\b|\bra ?\d{4,5} ?c(?:uu)?\b/g, "rac")
    .replace(/(?<=\d) ?(?:[°º] ?c|c)\b/g, " celsius")
    .replaceAll("%", PERCENT[lang]);
  return wordsOf(spelt).map((word) => tokenOf(word, lang));
}
