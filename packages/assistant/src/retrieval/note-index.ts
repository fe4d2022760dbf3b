import type { Lang } from "@raceway/core";

/** One way of saying a concept, filed under the stem of its first word. */
export interface Phrase {
  /** The same in all three languages: `#` and a glossary id, or `~` and the number of a group of everyday words. */
  key: string;
  /** The stems of the words after the first. */
  rest: string[];
  /** The first word without its plural or gender ending. */
  singular: string;
}

/** Longest first. */
export type Phrases = Record<string, Phrase[]>;

export interface Posting {
  /** Rarity, raised for words that mark a topic and lowered for those that turn up in passing. */
  weight: number;
  /** Pairs of a position in `noteIds`, rising, and how strongly that note has the feature, up to `FULL_STRENGTH`. */
  notes: number[];
  /** For each of those notes, which of its wordings have the feature: bit 0 is the title, the next ones the asks. */
  wordings: number[];
}

/** A note's title, then its asks. */
export interface NoteWordings {
  /** Of each one's features. */
  weights: Record<Lang, number[]>;
  /** The way that each one asks: see `questionForm`. */
  forms: number[];
}

export const FULL_STRENGTH = 100;

/** Compiled with the package, because stemming every note would cost a second at each start. */
export interface NoteIndex {
  noteIds: string[];
  /** By stem or concept key. */
  postings: Record<string, Posting>;
  /** In the order of `noteIds`. */
  wordings: NoteWordings[];
  /** The weight of a word that no note has. */
  unknownWeight: number;
  phrases: Phrases;
  /** Each language's known words, by their first letter. */
  vocabulary: Record<Lang, Record<string, string[]>>;
}
