import type { Note } from "@raceway/catalog/notes";
import noteIndex from "../generated/note-index.ts";
import { normalise } from "../language/normalise.ts";
import { featuresOf } from "./features.ts";
import { judge } from "./judge.ts";
import { type NoteSearch, searchNotes } from "./search.ts";
import { searchWordsOf, type Token, tokenOf } from "./tokens.ts";
import { THRESHOLDS } from "./tuning.ts";

/** The note that answers the question, if it speaks to words of it that `answer` leaves untouched. */
export function noteAddingTo(answer: string, search: NoteSearch): Note | undefined {
  const result = searchNotes(search);
  const [best] = judge(result).chosen;
  if (!best) return undefined;
  const { phrases } = noteIndex();
  const answerTokens = searchWordsOf(normalise(answer), search.lang).map((word) => tokenOf(word, search.lang));
  const said = new Set(featuresOf(answerTokens, phrases).map(({ key }) => key));
  const tokens: Token[] = result.words.map(({ token }) => token);
  const touched = featuresOf(tokens, phrases).filter(({ key }) => said.has(key));
  // The story before the question touches on other topics without asking about them.
  const added = best.byWord
    .filter((_, position) => result.words[position]?.role !== "background")
    .filter((_, position) => !touched.some(({ from, length }) => from <= position && position < from + length))
    .reduce((sum, score) => sum + score, 0);
  return added >= THRESHOLDS.adviceAfterTable ? best.note : undefined;
}
