import type { Part } from "@raceway/catalog";
import { askingTerms, unexplained } from "../read/intent.ts";
import type { Wording } from "../read/reading.ts";
import { MEASURED } from "../text/concepts.ts";
import type { Term } from "../text/terms.ts";
import { vocabularyOf } from "./likeliest.ts";

const QUANTITY =
  /\bhow (?!(?:do|does|did|is|are|to|should|can|would|come|about|often)\b)[a-z]|\b(?:cuant[oa]s?|quant[oaie]|como de|que tan)\b/;
const HOW_OFTEN = /\b(?:cada cuant|ogni quant)/;
const BEFORE_NOUN =
  /\b(?:(?:is|are|of|do|does) (?:the|its|an?)|how (?:much|many)|what|which|cuant[oa]s|cuanta|quant[aie]|el|los|las|il|i|gli|del|de la|della|dei|delle|la) $/;
/** "La posso girare", "la mandrino": a pronoun and its verb rather than an article and its noun. */
const PRONOUN_AND_VERB = /\b(?:la|las|los) [a-z]+o$/;

/** Asks "how much" or "how big" rather than "what" or "which". */
export function asksQuantity(wording: Wording): boolean {
  const asking = askingTerms(wording);
  const text = wording.lower.slice(asking[0]?.start ?? 0);
  return (
    (QUANTITY.test(text) && !HOW_OFTEN.test(text)) ||
    asking.some(({ concept }) => concept !== "which" && MEASURED.has(concept))
  );
}

/** The clause that asks names a thing of which the parts' columns say nothing: "what size is the crate?". */
export function namesOtherThing(wording: Wording, parts: Part[]): boolean {
  const known = vocabularyOf(parts);
  const stray = unexplained(wording, []);
  const isNoun = ({ start, end }: Term): boolean => {
    const before = wording.lower.slice(Math.max(0, start - 20), start);
    if (/\b(?:do|can|should|will|may) i $/.test(before)) return false;
    return BEFORE_NOUN.test(before) && !PRONOUN_AND_VERB.test(wording.lower.slice(Math.max(0, start - 5), end));
  };
  return askingTerms(wording).some((term) => stray.includes(term) && !known.has(term.concept) && isNoun(term));
}

/** "Which nut, and to how much?": one of two questions has none of the matched words. */
export function leavesOneOpen(wording: Wording, matched: Term[]): boolean {
  const asking = askingTerms(wording);
  const isInterrogative = ({ concept }: Term): boolean => /^(?:amount|which|count|how)$/.test(concept);
  const clauses = [...new Set(asking.filter(isInterrogative).map(({ clause }) => clause))];
  const isOpen = (clause: number): boolean =>
    !matched.some((term) => term.clause === clause) &&
    asking.some((term) => term.clause === clause && !isInterrogative(term));
  return clauses.length > 1 && clauses.some(isOpen);
}
