import type { Focus } from "../language/focus.ts";
import type { Hit, SearchResult } from "./search.ts";
import type { EVIDENCE } from "./tuning.ts";

type Word = SearchResult["words"][number];

export const sumOver = (words: Word[], value: (word: Word, position: number) => number): number =>
  words.reduce((sum, word, position) => sum + value(word, position), 0);

export const bestFor = (notes: Hit[], position: number): number =>
  Math.max(...notes.map(({ byWord }) => byWord[position] ?? 0));

export const isAsking = ({ role, emphasis }: Word): boolean =>
  role === "head" || role === "asking" || (role === "earlier" && emphasis >= 1);

/** A product's name weighs less than this, and no note needs to repeat it. */
const NAME_WEIGHT = 0.5;
const TELLING_WEIGHT = 1.5;
const BEFORE_A_NOUN = /^(?:what|whats|which|is|are|the|que|cual|es|el|la|che|qual|quale|e|il|l|lo|de|di)$/;

/** "What is the X of Y?" and "X of Y" name a property, whereas "can I …" goes on with a verb, and verbs are slangy. */
export function namesWhatItWants(words: Word[]): boolean {
  const start = words.findIndex(({ focus }) => focus === "wanted");
  const leadsUp = ({ token, role, typed }: Word): boolean =>
    token.topical || role === "background" || BEFORE_A_NOUN.test(typed);
  return start >= 0 && words.slice(0, start).every(leadsUp);
}

/** The signs that the best note is right, or nothing if it shares no word with the question itself. */
export function signsOf(result: SearchResult): Record<keyof typeof EVIDENCE, number> | undefined {
  const { hits, words, leadElsewhere } = result;
  const [best] = hits;
  if (!best) return undefined;
  const isOwn = (word: Word): boolean => word.role !== "earlier" || word.emphasis >= 1;
  const weightOf = (counts: (word: Word, position: number) => boolean): number =>
    sumOver(words, (word, position) => (counts(word, position) ? word.weight : 0));
  const asked = weightOf(isOwn);
  if (!words.some((word, position) => isOwn(word) && best.byWord[position])) return undefined;
  const isMissed = (position: number): boolean => !best.byWord[position];
  const misses = (focus: Focus, leastWeight: number): boolean =>
    words.some((word, position) => word.focus === focus && word.weight > leastWeight && isMissed(position));
  const hasForeign = (focus: Focus): boolean => words.some((word) => word.focus === focus && word.isForeign);
  const heads = words.flatMap((word, position) =>
    word.role === "head" && word.weight > NAME_WEIGHT ? [position] : [],
  );
  const isNamed = namesWhatItWants(words);
  return {
    base: 1,
    logWordsMatched: Math.log(words.filter(({ token }, position) => token.topical && !isMissed(position)).length || 1),
    askingCoverage:
      sumOver(words, (word, position) => (isAsking(word) ? (best.byWord[position] ?? 0) : 0)) /
      (weightOf(isAsking) || 1),
    leadOverFifth: 1 - (hits[4]?.score ?? 0) / best.score,
    logScore: Math.log(best.score),
    strongestWord: Math.max(...words.map((word, position) => (isAsking(word) ? (best.byWord[position] ?? 0) : 0))),
    logForeignWords: Math.log(1 + words.filter((word) => word.isForeign && isAsking(word)).length),
    storyShare: weightOf(({ role }) => role === "background") / asked,
    betterElsewhere: leadElsewhere,
    unmetShare: weightOf((word, position) => isAsking(word) && bestFor(hits, position) === 0) / asked,
    missedHead: Number(heads.length > 0 && heads.every(isMissed)),
    missedSubjectShare: weightOf(({ focus }, position) => focus === "subject" && isMissed(position)) / asked,
    foreignSubject: Number(hasForeign("subject")),
    respeltFocus: Number(words.some(({ focus, typed, token }) => focus && typed !== token.word && !/\d/.test(typed))),
    missedProperty: Number(isNamed && misses("wanted", NAME_WEIGHT)),
    foreignProperty: Number(isNamed && hasForeign("wanted")),
    missedOwner: Number(isNamed && misses("subject", TELLING_WEIGHT)),
  };
}
