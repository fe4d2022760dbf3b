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
};

/** The weights of the signs that the best note is right. */
export const EVIDENCE = {
  base: 0.25,
  logScore: 1.2,
  /** The share of the question's weight that the note accounts for. */
  logCoverage: 2.95,
  leadOverFifth: 3.3,
  /** Set by judgement, not fitted: a chatty question about our own product is nearly always one that a note answers. */
  namesProduct: 1.1,
  /** No chosen note has the word that names what is wanted. */
  missedHead: -1.05,
  /** The share of the question's weight in asking words that no candidate has. */
  unmetShare: -3.5,
  /** The topic exists, but for another product or maker: what is left here is only the nearest note. */
  betterElsewhere: -1.4,
};

/** When a search result counts as an answer. Shares are of the best note's score. */
export const THRESHOLDS = {
  /** The evidence below which a question is declined, and that at which a note is a close match. */
  barely: -1,
  closely: 4.5,
  /** A further note is shown when it is this close to the best, */
  tiedNote: 0.76,
  /** or when it is this close and brings this much in words that the notes before it lack. */
  addingNote: 0.55,
  addedShare: 0.22,
  /** What a note must score, in words that a table's answer lacks, to follow that answer. */
  adviceAfterTable: 3,
};
