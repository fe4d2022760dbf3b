import type { Lang } from "@raceway/core";
import noteIndex from "../generated/note-index.ts";
import { normalise, wordsOf } from "../language/normalise.ts";
import { featuresOf } from "./features.ts";
import type { SearchResult } from "./search.ts";
import { searchWordsOf, tokenOf } from "./tokens.ts";

/** For each word of a question, whether it has a topic that is neither `understood` nor, by any synonym, in `answer`. */
export function untouchedBy(answer: string, understood: string, { words }: SearchResult, lang: Lang): boolean[] {
  const { phrases } = noteIndex();
  const read = new Set(wordsOf(normalise(understood)));
  const answerTokens = searchWordsOf(normalise(answer), lang).map((word) => tokenOf(word, lang));
  const said = new Set(featuresOf(answerTokens, phrases).map(({ key }) => key));
  const tokens = words.map(({ token }) => token);
  const touched = featuresOf(tokens, phrases).filter(({ key }) => said.has(key));
  return words.map(
    ({ typed, token, weight }, position) =>
      token.topical &&
      weight > 0 &&
      !/\d/.test(typed) &&
      !read.has(typed) &&
      !touched.some(({ from, length }) => from <= position && position < from + length),
  );
}
