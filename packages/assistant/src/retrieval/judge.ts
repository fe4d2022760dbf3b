import type { Hit, SearchResult } from "./search.ts";
import { bestFor, isAsking, signsOf, sumOver } from "./signs.ts";
import { EVIDENCE, THRESHOLDS } from "./tuning.ts";

export interface Judgement {
  /** The best note, then those that add something asked or match about as well. */
  chosen: Hit[];
  /** From 0 (no note answers) to 1 (a close match). */
  match: number;
}

const MAX_NOTES = 3;
const NO_ANSWER: Judgement = { chosen: [], match: 0 };

/** A note that gets near the best on fewer of the question's words is usually on another subject. */
function closeness(hit: Hit, best: Hit): number {
  const matched = ({ byWord }: Hit): number => 1 + byWord.filter((score) => score > 0).length;
  return hit.score / best.score + THRESHOLDS.wordsInCloseness * Math.log(matched(hit) / matched(best));
}

/** "Which grease?" names no product, and screws and rings each have their answer. */
function otherFamilysAnswer(best: Hit, { hits, words, namesProduct }: SearchResult): Hit | undefined {
  const other = namesProduct ? undefined : hits.find(({ note }) => note.family !== best.note.family);
  if (!other || other.score < THRESHOLDS.otherFamily * best.score) return undefined;
  const hasTheSameWords = words.every(({ token }, at) => !token.topical || !best.byWord[at] || other.byWord[at]);
  return hasTheSameWords ? other : undefined;
}

function choose(best: Hit, result: SearchResult): Hit[] {
  const { hits, words } = result;
  const other = otherFamilysAnswer(best, result);
  const chosen = other ? [best, other] : [best];
  for (const hit of hits.filter((each) => !chosen.includes(each))) {
    if (chosen.length === MAX_NOTES || hit.score < THRESHOLDS.addingNote * best.score) break;
    // The story before the question touches on other topics without asking about them.
    const added = sumOver(words, (word, position) =>
      isAsking(word) ? Math.max(0, (hit.byWord[position] ?? 0) - 2 * bestFor(chosen, position)) : 0,
    );
    const isTied = closeness(hit, best) >= THRESHOLDS.tiedNote;
    if (isTied || (hit.note.family === best.note.family && added >= THRESHOLDS.addedShare * best.score))
      chosen.push(hit);
  }
  return chosen;
}

/** Log-odds that the best note is right, from a logistic model. */
function evidenceFor(result: SearchResult): number {
  const signs = signsOf(result);
  if (!signs) return Number.NEGATIVE_INFINITY;
  return (Object.keys(signs) as (keyof typeof signs)[]).reduce((sum, sign) => sum + EVIDENCE[sign] * signs[sign], 0);
}

/** Decides whether the notes answer the question at all, and which of them do. */
export function judge(result: SearchResult): Judgement {
  const [best] = result.hits;
  const match = (evidenceFor(result) - THRESHOLDS.barely) / (THRESHOLDS.closely - THRESHOLDS.barely);
  return best && match > 0 ? { chosen: choose(best, result), match: Math.min(1, match) } : NO_ANSWER;
}
