import type { Hit, SearchResult } from "./search.ts";
import { THRESHOLDS } from "./tuning.ts";

type Word = SearchResult["words"][number];

export interface Judgement {
  /** The best note, then those that add something asked or match about as well. */
  chosen: Hit[];
  /** From 0 (no note answers) to 1 (a close match). */
  match: number;
}

const MAX_NOTES = 3;

const sumOver = (words: Word[], value: (word: Word, position: number) => number): number =>
  words.reduce((sum, word, position) => sum + value(word, position), 0);

const bestFor = (notes: Hit[], position: number): number =>
  Math.max(...notes.map(({ byWord }) => byWord[position] ?? 0));

function choose(best: Hit, { hits, words }: SearchResult): Hit[] {
  const chosen = [best];
  for (const hit of hits.slice(1)) {
    if (chosen.length === MAX_NOTES || hit.score < THRESHOLDS.addingNote * best.score) break;
    const added = sumOver(words, ({ role }, position) =>
      role === "earlier" ? 0 : Math.max(0, (hit.byWord[position] ?? 0) - 2 * bestFor(chosen, position)),
    );
    const isTied = hit.score >= THRESHOLDS.tiedNote * best.score;
    if (isTied || (hit.note.family === best.note.family && added >= THRESHOLDS.addedShare * best.score))
      chosen.push(hit);
  }
  return chosen;
}

/** Decides whether the notes answer the question at all, and which of them do. */
export function judge(result: SearchResult): Judgement {
  const { hits, words, bestElsewhere } = result;
  const [best] = hits;
  // The topic exists, but for another product or maker: what is left here is only the nearest note.
  if (!best || best.score < THRESHOLDS.againstElsewhere * bestElsewhere) return { chosen: [], match: 0 };
  const chosen = choose(best, result);
  const isOwn = (word: Word): boolean => word.role !== "earlier" || word.emphasis >= 1;
  const asked = sumOver(words, (word) => (isOwn(word) ? word.weight : 0));
  const coverage = sumOver(words, (word, position) => (isOwn(word) ? (best.byWord[position] ?? 0) : 0)) / asked;
  const heads = words.flatMap((word, position) => (word.role === "head" && word.weight > 0 ? [position] : []));
  const missesHead = heads.length > 0 && heads.every((position) => bestFor(chosen, position) === 0);
  // A long story leaves much uncovered yet scores high; a terse question does the opposite. Either will do.
  const evidence = Math.sqrt(best.score) * coverage * (missesHead ? THRESHOLDS.missedHead : 1);
  const match = (evidence - THRESHOLDS.barely) / (THRESHOLDS.closely - THRESHOLDS.barely);
  return match > 0 ? { chosen, match: Math.min(1, match) } : { chosen: [], match: 0 };
}
