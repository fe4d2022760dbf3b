import type { Hit, SearchResult } from "./search.ts";
import { EVIDENCE, THRESHOLDS } from "./tuning.ts";

type Word = SearchResult["words"][number];

export interface Judgement {
  /** The best note, then those that add something asked or match about as well. */
  chosen: Hit[];
  /** From 0 (no note answers) to 1 (a close match). */
  match: number;
}

const MAX_NOTES = 3;
const NO_ANSWER: Judgement = { chosen: [], match: 0 };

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

/** Log-odds that the best note is right, from a logistic model of the signs below. */
function evidenceFor(best: Hit, chosen: Hit[], { hits, words, bestElsewhere, namesProduct }: SearchResult): number {
  const isOwn = (word: Word): boolean => word.role !== "earlier" || word.emphasis >= 1;
  const asked = sumOver(words, (word) => (isOwn(word) ? word.weight : 0));
  const covered = sumOver(words, (word, position) => (isOwn(word) ? (best.byWord[position] ?? 0) : 0));
  if (covered === 0) return Number.NEGATIVE_INFINITY;
  const unmet = sumOver(words, (word, position) =>
    (word.role === "head" || word.role === "asking") && bestFor(hits, position) === 0 ? word.weight : 0,
  );
  const heads = words.flatMap((word, position) => (word.role === "head" && word.weight > 0 ? [position] : []));
  const missesHead = heads.length > 0 && heads.every((position) => bestFor(chosen, position) === 0);
  return (
    EVIDENCE.base +
    EVIDENCE.logScore * Math.log(best.score) +
    EVIDENCE.logCoverage * Math.log(covered / asked) +
    EVIDENCE.leadOverFifth * (1 - (hits[4]?.score ?? 0) / best.score) +
    EVIDENCE.namesProduct * Number(namesProduct && !missesHead) +
    EVIDENCE.missedHead * Number(missesHead) +
    EVIDENCE.unmetShare * (unmet / asked) +
    EVIDENCE.betterElsewhere * Math.max(0, bestElsewhere / best.score - 1)
  );
}

/** Decides whether the notes answer the question at all, and which of them do. */
export function judge(result: SearchResult): Judgement {
  const [best] = result.hits;
  if (!best) return NO_ANSWER;
  const chosen = choose(best, result);
  const match = (evidenceFor(best, chosen, result) - THRESHOLDS.barely) / (THRESHOLDS.closely - THRESHOLDS.barely);
  return match > 0 ? { chosen, match: Math.min(1, match) } : NO_ANSWER;
}
