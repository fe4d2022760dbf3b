import type { Note } from "@raceway/catalog/notes";
import type { Lang } from "@raceway/core";
import { type Feature, featuresOf } from "./features.ts";
import type { NoteIndex } from "./note-index.ts";
import type { Query } from "./query.ts";
import { tokenise } from "./tokens.ts";
import { TUNING } from "./tuning.ts";

export interface Ranked {
  note: Note;
  score: number;
  /** What each word of the question adds to the score. */
  byWord: Float32Array;
}

const weightOf = ({ key, kind, strength }: Feature, index: NoteIndex): number =>
  TUNING[kind] * strength * (index.postings.get(key)?.weight ?? (kind === "stem" ? index.unknownWeight : 0));

/** What each word would add for a note that is all about it. */
export function idealByWord({ words, features }: Query, index: NoteIndex): Float32Array {
  const ideal = new Float32Array(words.length);
  for (const feature of features) spread(ideal, feature, weightOf(feature, index));
  return ideal;
}

function spread(byWord: Float32Array, { tokens }: Feature, amount: number): void {
  for (const position of tokens) byWord[position] = (byWord[position] ?? 0) + amount / tokens.length;
}

/** Every note that shares something with the query, best first. */
export function rank(query: Query, index: NoteIndex): Ranked[] {
  const ranked = new Map<number, Ranked>();
  for (const feature of query.features) {
    const weight = weightOf(feature, index);
    const pairs = index.postings.get(feature.key)?.notes ?? [];
    for (let at = 0; at < pairs.length; at += 2) {
      const position = pairs[at] as number;
      const entry = ranked.get(position) ?? {
        note: index.notes[position] as Note,
        score: 0,
        byWord: new Float32Array(query.words.length),
      };
      const amount = weight * (pairs[at + 1] as number);
      entry.score += amount;
      spread(entry.byWord, feature, amount);
      ranked.set(position, entry);
    }
  }
  return [...ranked.values()].sort((a, b) => b.score - a.score);
}

/** How fully the query restates one of the note's asks: the shared weight, discounted by the part of the ask left unsaid. */
export function closestAsk(query: Query, note: Note, lang: Lang, index: NoteIndex): number {
  const asked = new Map(query.features.map((feature) => [feature.key, weightOf(feature, index)]));
  const likeness = (ask: string): number => {
    const weights = new Map(
      featuresOf(tokenise(ask, lang), lang).map((feature) => [feature.key, weightOf(feature, index)]),
    );
    let shared = 0;
    let whole = 0;
    for (const [key, weight] of weights) {
      shared += Math.min(weight, asked.get(key) ?? 0);
      whole += weight;
    }
    return whole > 0 ? shared * Math.sqrt(shared / whole) : 0;
  };
  return Math.max(...[note.title[lang], ...note.asks[lang]].map(likeness));
}
