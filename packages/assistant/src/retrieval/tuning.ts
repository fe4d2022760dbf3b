/** The search's weights. docs/assistant.md says how they were chosen. */
export const TUNING = {
  // Fields of a note
  title: 2,
  ask: 1,
  keyword: 1.7,
  text: 0.6,
  // Concepts, against 1 for a stem
  glossaryTerm: 0.3,
  everydayWord: 0.7,
  stemOnlyConcept: 0.4,
  productName: 0.15,
  // BM25
  saturation: 1.5,
  lengthNorm: 0.4,
  /** How far a word's habit of recurring within the notes that use it raises its weight. */
  burstiness: 0.2,
  // Words of a question
  head: 1.25,
  background: 0.85,
  partName: 0.5,
  figure: 0.5,
  corrected: 0.7,
  /** What remains of the score of a note by another maker than the family's main one, when none is named. */
  minorMaker: 0.8,
  /** What remains when the question wants a kind of figure that the note does not state. */
  wrongKind: 0.75,
  /** What a note gains when its title or one of its asks is like the question, and besides when it is all but the same. */
  likeness: 0.3,
  sameWording: 0.5,
  /** What remains of that likeness when one asks "how much" and the other "how", say. */
  otherForm: 0.85,
};

/** The weights of the signs that the best note is right. */
export const EVIDENCE = {
  base: -2.5,
  logWordsMatched: 0.5,
  /** The share of the asking clauses' weight that the note accounts for. */
  askingCoverage: 3.35,
  leadOverFifth: 1.8,
  logScore: 2,
  /** What the strongest asking word adds to the score: one rare word in common is often a coincidence. */
  strongestWord: -0.55,
  /** Asking words that no note has. */
  logForeignWords: -1.45,
  /** The share of the weight in the story before the question, which spreads the score over other notes. */
  storyShare: 1.55,
  /** The topic exists, but for another product or maker: what is left here is only the nearest note. */
  betterElsewhere: -0.75,
  /** The share of the question's weight in asking words that no candidate has. */
  unmetShare: -0.8,
  /** The note lacks the word after "what" or "how many". */
  missedHead: -1.15,
  /** The share of the weight in words that name the thing asked about and that the note lacks. */
  missedSubjectShare: -3.95,
  /** The thing asked about has a word that no note has. */
  foreignSubject: -0.95,
  /** A word for the thing or the property was read as a typo, and may be another word altogether. */
  respeltFocus: -1.6,
  // In a question of the form "what is the X of Y?": the note lacks a word of X, all notes do, the note lacks one of Y.
  missedProperty: -1.7,
  foreignProperty: -0.5,
  missedOwner: -1.6,
};

/** When a search result counts as an answer. Shares are of the best note's score. */
export const THRESHOLDS = {
  /** The evidence below which a question is declined, and that at which a note is a close match. */
  barely: -0.05,
  closely: 4.5,
  /** A further note is shown when it is this close to the best, counting how many of the question's words each has, */
  tiedNote: 0.76,
  wordsInCloseness: 0.2,
  /** or when it is this close and brings this much in asking words that the notes before it lack. */
  addingNote: 0.55,
  addedShare: 0.22,
  /** When no product is named, the other family's best note is shown too if it is this close on the same words. */
  otherFamily: 0.55,
  /** What a note must score, in words that a table's answer lacks, to follow that answer. */
  adviceAfterTable: 3,
};
