import { FULL_STRENGTH, type NoteIndex } from "./note-index.ts";
import type { Query, QueryFeature } from "./query.ts";

/** The score of each note, in the order of the index. */
export function scoreNotes({ features }: Query, index: NoteIndex): number[] {
  const scores = index.noteIds.map(() => 0);
  for (const { key, weight } of features) {
    const pairs = index.postings[key]?.notes ?? [];
    for (let at = 0; at < pairs.length; at += 2) {
      const position = pairs[at] ?? 0;
      scores[position] = (scores[position] ?? 0) + (weight * (pairs[at + 1] ?? 0)) / FULL_STRENGTH;
    }
  }
  return scores;
}

function sumByWord({ words, features }: Query, amountOf: (feature: QueryFeature) => number): number[] {
  const sums = words.map(() => 0);
  for (const feature of features) {
    const share = amountOf(feature) / feature.length;
    for (let at = feature.from; at < feature.from + feature.length; at++) sums[at] = (sums[at] ?? 0) + share;
  }
  return sums;
}

/** What each word would add to the score of a note that is all about it. */
export function idealByWord(query: Query): number[] {
  return sumByWord(query, ({ weight }) => weight);
}

/** What each word adds to the score of the note at this position. */
export function scoreByWord(query: Query, position: number, index: NoteIndex): number[] {
  return sumByWord(query, ({ key, weight }) => {
    const pairs = index.postings[key]?.notes ?? [];
    const at = pairs.findIndex((value, place) => place % 2 === 0 && value === position);
    return at < 0 ? 0 : (weight * (pairs[at + 1] ?? 0)) / FULL_STRENGTH;
  });
}
