import { glossary, notes } from "@raceway/catalog/notes";
import { columnDictionary } from "@raceway/catalog/tables";
import { LANGS, type Lang } from "@raceway/core";
import { FUNCTION_WORDS } from "./function-words.ts";
import { normalise, wordsOf } from "./normalise.ts";
import { once } from "./once.ts";

type Counts = Map<string, number>;

/** Spellings that only one of the three languages uses. */
const SPELLING: Record<Lang, RegExp> = { es: /[¿¡ñáíóú]/i, en: /\w['’](?:s|t|m|re|ve|ll)\b/i, it: /[àèìòù]/i };
const SPELLING_VOTES = 2;
/** A word's ending hints at its language, but far less than a known word does. */
const ENDING_VOTES = 0.4;
/** Codes, and letters that are not words in any of the three languages. */
const SYMBOL = /\d|^[^aeoiyq]$/;
const CLEAR_LEAD = 0.3;

function add(counts: Counts, key: string, times: number): void {
  counts.set(key, (counts.get(key) ?? 0) + times);
}

function countWords(lang: Lang): { words: Counts; endings: Counts } {
  const texts = [
    ...notes().flatMap((note) => [note.title[lang], ...note.asks[lang], ...note.keywords[lang]]),
    ...glossary().flatMap((entry) => entry[lang]),
    ...Object.values(columnDictionary()).map(({ label }) => label[lang]),
  ];
  const words: Counts = new Map();
  for (const word of wordsOf(normalise(texts.join(" ")))) add(words, word, 1);
  for (const word of FUNCTION_WORDS[lang]) add(words, word, 5);
  const endings: Counts = new Map();
  for (const word of words.keys()) if (word.length > 3) add(endings, word.slice(-3), 1);
  return { words, endings };
}

const models = once(() => LANGS.map(countWords));

function sharesOf(counts: number[]): number[] | undefined {
  const total = counts.reduce((sum, count) => sum + count, 0);
  return total > 0 ? counts.map((count) => count / (total + 0.5)) : undefined;
}

function votesOf(word: string): number[] {
  const known = sharesOf(models().map(({ words }) => words.get(word) ?? 0));
  if (known || word.length < 5) return known ?? [];
  const byEnding = sharesOf(models().map(({ endings }) => endings.get(word.slice(-3)) ?? 0));
  return byEnding?.map((share) => share * ENDING_VOTES) ?? [];
}

/**
 * The language of a short, sloppy text; each word votes by where the notes use it.
 * `expected` wins unless another leads it clearly, so a bare part number keeps the conversation's language.
 */
export function detectLanguage(text: string, expected: Lang = "en"): Lang {
  const votes = wordsOf(normalise(text))
    .filter((word) => !SYMBOL.test(word))
    .map(votesOf);
  const totalOf = (lang: Lang): number =>
    votes.reduce((sum, vote) => sum + (vote[LANGS.indexOf(lang)] ?? 0), SPELLING[lang].test(text) ? SPELLING_VOTES : 0);
  const best = LANGS.reduce((leader, lang) => (totalOf(lang) > totalOf(leader) ? lang : leader));
  return totalOf(best) - totalOf(expected) >= CLEAR_LEAD ? best : expected;
}
