import { NO_FORM } from "../language/question-form.ts";
import { FULL_STRENGTH, type NoteIndex, type Posting } from "./note-index.ts";
import type { Query, QueryFeature } from "./query.ts";
import { TUNING } from "./tuning.ts";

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

/** The note's place among those that have the feature, or -1. */
function placeIn({ notes }: Posting, position: number): number {
  let low = 0;
  let high = notes.length / 2;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((notes[2 * middle] ?? 0) < position) low = middle + 1;
    else high = middle;
  }
  return notes[2 * low] === position ? low : -1;
}

/** What each word adds to the score of the note at this position. */
export function scoreByWord(query: Query, position: number, index: NoteIndex): number[] {
  return sumByWord(query, ({ key, weight }) => {
    const posting = index.postings[key];
    const place = posting ? placeIn(posting, position) : -1;
    return place < 0 ? 0 : (weight * (posting?.notes[2 * place + 1] ?? 0)) / FULL_STRENGTH;
  });
}

/**
 * How alike the question and the nearest of a note's title and asks are, from 0 to 1 (Dice's coefficient). Unlike the
 * score, it falls with words that the question lacks: "store the screw" is less like "store the grease" than like itself.
 */
export function likenessTo({ features, form, lang }: Query, position: number, index: NoteIndex): number {
  const { weights, forms = [] } = index.wordings[position] ?? {};
  const sizes = weights?.[lang] ?? [];
  const shared = sizes.map(() => 0);
  let asked = 0;
  for (const { key, weight } of features) {
    asked += weight;
    const posting = index.postings[key];
    const place = posting ? placeIn(posting, position) : -1;
    const bits = place < 0 ? 0 : (posting?.wordings[place] ?? 0);
    for (let bit = 0; bits >> bit; bit++) if ((bits >> bit) & 1) shared[bit] = (shared[bit] ?? 0) + weight;
  }
  const likenesses = sizes.map((size, place) => {
    const dice = (2 * Math.min(size, shared[place] ?? 0)) / (asked + size);
    return form === NO_FORM || form === forms[place] ? dice : dice * TUNING.otherForm;
  });
  return Math.max(0, ...likenesses);
}
