import type { Part } from "@raceway/catalog";
import { phrasesOf } from "../read/columns.ts";
import { askingTerms } from "../read/intent.ts";
import type { Wording } from "../read/reading.ts";
import { KINDS, MEASURED } from "../text/concepts.ts";
import { lowerCase, plainText, termsOf } from "../text/terms.ts";
import { columnsOf } from "./describe.ts";

export interface Guess {
  key: string;
  /** The concepts of the column's best phrase that the question has. */
  concepts: string[];
  /** Every word of that phrase is there, however far apart. */
  isWhole: boolean;
}

const phrases = new Map<string, string[][]>();

function conceptsOf(key: string): string[][] {
  const known =
    phrases.get(key) ??
    phrasesOf(key).map((phrase) => [...new Set(termsOf(lowerCase(plainText(phrase))).map(({ concept }) => concept))]);
  phrases.set(key, known);
  return known;
}

/** Every concept by which one of the parts' columns is asked for. */
export const vocabularyOf = (parts: Part[]): Set<string> => new Set(columnsOf(parts).flatMap(conceptsOf).flat());

const isTelling = (concept: string): boolean => !KINDS.has(concept) && !/^(?:amount|count|how|.)$/.test(concept);

/**
 * The parts' columns that share words with a question, likeliest first. The thing may stand in the story and its
 * property in the clause that asks: "the grub screw keeps stripping. How tight?".
 */
export function likeliestColumns(wording: Wording, parts: Part[]): Guess[] {
  const said = new Set(wording.terms.map(({ concept }) => concept));
  const asked = new Set(askingTerms(wording).map(({ concept }) => concept));
  const guesses = columnsOf(parts).flatMap((key) =>
    conceptsOf(key).flatMap((phrase) => {
      const concepts = phrase.filter((concept) => said.has(concept));
      const isWhole = concepts.length === phrase.length && concepts.some((concept) => asked.has(concept));
      if (!concepts.some(isTelling) && !(isWhole && concepts.length > 1)) return [];
      const weight = concepts.reduce((sum, concept) => sum + (asked.has(concept) ? 2 : 1), 0);
      return [{ key, concepts, isWhole, score: (weight * concepts.length) / phrase.length }];
    }),
  );
  const ranked = guesses.sort((a, b) => Number(b.isWhole) - Number(a.isWhole) || b.score - a.score);
  return ranked.filter(({ key }, at) => ranked.findIndex((other) => other.key === key) === at);
}

/** Columns named in full by words that stand apart, one of which asks for a figure. */
export function scatteredColumns(wording: Wording, parts: Part[]): Guess[] {
  const asked = askingTerms(wording).map(({ concept }) => concept);
  return likeliestColumns(wording, parts).filter(
    ({ concepts, isWhole }) =>
      isWhole &&
      concepts.length > 1 &&
      concepts.some((concept) => MEASURED.has(concept) && asked.includes(concept)) &&
      // "Which" belongs to a word of the story only when it has none of its own: "the bearing is gone, which do I buy?".
      (!concepts.includes("which") || concepts.includes("bearing")),
  );
}
