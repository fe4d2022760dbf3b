import type { Lang } from "@raceway/core";
import noteIndex from "../../generated/note-index.ts";
import { normalise } from "../../language/normalise.ts";
import { OTHER_BRAND } from "../../planner/scope-words.ts";
import { featuresOf } from "../../retrieval/features.ts";
import { searchWordsOf, tokenOf } from "../../retrieval/tokens.ts";

export interface Word {
  /** Any of these in a document is this word: itself, its stem, or its meaning in any of the three languages. */
  terms: string[];
  /** A designation or a brand: a passage on another one is no answer. */
  isName: boolean;
  /** It frames a question or names the product, and says little of the topic. */
  isMinor: boolean;
}

const FRAMING =
  /^(?:long|often|use[ds]?|take|takes|according|recommend\w*|recom[ie]+nd\w*|consigli\w*|us[ao]r?e?|dura|tiempo|tempo|frecuencia|spesso|distribu\w+|do[ck]ument\w*|manuale?|vuestr[ao]s?|vostr[aeio])$/;

export function wordsIn(text: string, lang: Lang): Word[] {
  const joined = text.replace(/\b([A-Z]{2,5})[ -](?=\d)|\b([A-Za-z]{1,5})-(?=\d)/g, "$1$2");
  const tokens = searchWordsOf(normalise(joined), lang).map((word) => tokenOf(word, lang));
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

export const termsIn = (text: string, lang: Lang): Set<string> =>
  new Set(wordsIn(text, lang).flatMap(({ terms }) => terms));
