import type { Lang } from "@raceway/core";
import noteIndex from "../../generated/note-index.ts";
import { normalise } from "../../language/normalise.ts";
import { OTHER_BRAND } from "../../planner/scope-words.ts";
import { featuresOf } from "../../retrieval/features.ts";
import { searchWordsOf, type Token, tokenOf } from "../../retrieval/tokens.ts";

export interface Word {
  /** Any of these in a document is this word: itself, its stem, or its meaning in any of the three languages. */
  terms: string[];
  /** A designation or a brand: a passage on another one is no answer. */
  isName: boolean;
  /** It frames a question or names the product, and says little of the topic. */
  isMinor: boolean;
}

const FRAMING =
  /^(?:long|often|use[ds]?|according|recommend\w*|recom[ie]+nd\w*|consigli\w*|us[ao]r?e?|dura|tiempo|tempo|frecuencia|spesso|distribu\w+|do[ck]ument\w*|manuale?|vuestr[ao]s?|vostr[aeio])$/;

/** The tokens met so far. Stemming is most of the cost of indexing, and a manual repeats its words. */
export type Vocabulary = Map<string, Token>;

function remembered(word: string, lang: Lang, vocabulary: Vocabulary): Token {
  const token = vocabulary.get(lang + word) ?? tokenOf(word, lang);
  vocabulary.set(lang + word, token);
  return token;
}

export function wordsIn(text: string, lang: Lang, vocabulary: Vocabulary = new Map()): Word[] {
  const joined = text.replace(/\b([A-Z]{2,5})[ -](?=\d)|\b([A-Za-z]{1,5})-(?=\d)/g, "$1$2");
  const tokens = searchWordsOf(normalise(joined), lang).map((word) => remembered(word, lang, vocabulary));
  // The weaker features are the product's name and words that only resemble a trade term.
  const features = featuresOf(tokens, noteIndex().phrases).filter(({ strength }) => strength === 1);
  return tokens.flatMap(({ word, stem, topical }, at) => {
    if (!topical) return [];
    const keys = features.filter(({ from, length }) => from <= at && at < from + length).map(({ key }) => key);
    const isName = /^[a-z]+\d/.test(word) || OTHER_BRAND.test(word);
    const isMinor = FRAMING.test(word) || keys.length === 0;
    return [{ terms: isName ? [word] : [...new Set([word.replace(",", "."), stem, ...keys])], isName, isMinor }];
  });
}

/** "Tighten to 23 N·m" gives a torque without the word. */
const IMPLIED: [unit: RegExp, english: string][] = [
  [/\d ?N[ ·.-]?m\b/, "torque"],
  [/\d ?kg\b/, "weight weigh"],
  [/\d ?[°º] ?C\b/, "temperature"],
  [/\d ?(?:rpm|r\/min)\b/, "speed"],
];

/** All the terms by which a document's sentence can be found. */
export function termsIn(text: string, lang: Lang, vocabulary: Vocabulary): Set<string> {
  const implied = IMPLIED.flatMap(([unit, english]) => (unit.test(text) ? wordsIn(english, "en", vocabulary) : []));
  return new Set([...wordsIn(text, lang, vocabulary), ...implied].flatMap(({ terms }) => terms));
}
