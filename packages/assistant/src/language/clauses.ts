import { normalise, wordsOf } from "./normalise.ts";

export interface Clause {
  /** Normalised. */
  text: string;
  /** False for background: people tell their story and then ask. */
  asks: boolean;
}

const PREPOSITION =
  "(?:(?:and|so|but|at|to|in|for|with|up to|y|e|ma|pero|a|de|en|con|hasta|para|por|di|da|fino a|su|per) ){0,2}";
const INTERROGATIVE = new RegExp(
  `^\\W*${PREPOSITION}(?:how|what|which|why|when|where|can|should|do|does|is|any|que|como|cual|cuanto|cuanta|donde|cada|puedo|se puede|che|come|qual[ei]?|quant[aeio]|cosa|dove|ogni|posso|si puo)s?\\b`,
);

/** "Purchasing asks how much preload to order" passes a question on. */
const REPORTED =
  /\b(?:asks?|asking|wants? to know|preguntan?|quieren? saber|chied(?:e|ono)|vuol(?:e)? sapere) (?:me |us )?(?:how|what|which|cuant|cual|quant|qual)/;

const MAX_ELLIPTIC_WORDS = 3;

export function clausesOf(text: string): Clause[] {
  const clauses = normalise(text).split(/(?<=[.?!:;,]) |(?=¿)| - /);
  const asks = clauses.map((clause) => /[?¿]/.test(clause) || INTERROGATIVE.test(clause) || REPORTED.test(clause));
  // "Shelf life of the grease, how many years?": a few closing words lean on the clause before them.
  const isLeanedOn = (index: number): boolean =>
    asks.indexOf(true) === index + 1 &&
    asks.lastIndexOf(true) === index + 1 &&
    INTERROGATIVE.test(clauses[index + 1] ?? "") &&
    wordsOf(clauses[index + 1] ?? "").length <= MAX_ELLIPTIC_WORDS;
  return clauses.map((clause, index) => ({
    text: clause,
    asks: asks[index] || isLeanedOn(index) || !asks.includes(true),
  }));
}

/** The clauses that ask, normalised. */
export function askingText(text: string): string {
  return clausesOf(text)
    .flatMap((clause) => (clause.asks ? [clause.text] : []))
    .join(" ");
}

const BEFORE_HEAD = new RegExp(
  `^\\W*${PREPOSITION}(?:what(?:'?s| is| are) the|what|which|how (?:many|much)|cual(?:es)? (?:es|son) (?:el|la|los|las)|que|cuant[oa]s?|qual'? ?e (?:il|la|lo|l')|che|qual[ei]|quant[aeio]) ?(?<=[ '])`,
);
const VAGUE =
  /^(?:(?:right|best|correct|proper|recommended|typical|usual|max|maximum|min|minimum|kind of|sort of|type of|tipo de|clase de|tipo di|valor de|valore di|nivel de|livello di|mejor|miglior|migliore) )*/;

/** The word that names what is wanted: "coupling" in "which coupling do I need?". */
export function headOf(clause: string): string | undefined {
  const lead = BEFORE_HEAD.exec(clause);
  return lead ? /^[a-z]+\b/.exec(clause.slice(lead[0].length).replace(VAGUE, ""))?.[0] : undefined;
}
