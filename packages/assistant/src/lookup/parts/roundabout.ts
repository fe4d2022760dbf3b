import type { Part } from "@raceway/catalog";
import type { ColumnMatch } from "../read/columns.ts";
import { askingTerms, unexplained } from "../read/intent.ts";
import type { Reading, Wording } from "../read/reading.ts";
import { KINDS, MEASURED } from "../text/concepts.ts";
import type { Term } from "../text/terms.ts";
import { vocabularyOf } from "./likeliest.ts";

const QUANTITY =
  /\bhow (?:much|big|large|small|long|short|wide|narrow|thick|thin|slim|fat|tall|high|low|deep|far|close|heavy|light|fast|quick|tight|hard|stiff|strong|beefy|chunky)\b|\b(?:cuant[oa]s?|quant[oaie]|como de|que tan|hasta donde|fino a dove|(?:meant|supposed) to be|the (?:spec|figure|number))\b/;
const DIMENSION = /^(?:length|width|thickness|height|diameter)$/;
const THE_PART_ITSELF =
  /^(?:thing|whole|lump|piece|one|bicho|pieza|cacharro|taco|bloque|conjunto|corona|pezzo|coso|affare|blocc\w+|cuerpo|corpo|body|base|sides?)$/;
const HOW_OFTEN = /\b(?:cada cuant|ogni quant)/;
const BEFORE_NOUN =
  /\b(?:(?:is|are|of|do|does|what'?s) (?:the|its|an?)|how (?:much|many)|what|which|cuant[oa]s|cuanta|quant[aie]|el|los|las|il|i|gli|del|de la|della|dei|delle|la|l)[ ']$/;
/** "La posso girare", "la mandrino": a pronoun and its verb rather than an article and its noun. */
const PRONOUN_AND_VERB = /\b(?:la|las|los) [a-z]+o$/;

/** Asks "how much" or "how big" rather than "what" or "which". */
export function asksQuantity(wording: Wording): boolean {
  const asking = askingTerms(wording);
  const text = wording.lower.slice(asking[0]?.start ?? 0);
  return (
    (QUANTITY.test(text) && !HOW_OFTEN.test(text)) ||
    asking.some(({ concept }) => concept !== "which" && concept !== "count" && MEASURED.has(concept))
  );
}

/** "The spiral 55/450/50" only says what the part is. */
const introducesPart = ({ wording, subjects }: Reading, { end }: Term): boolean =>
  subjects.some(({ start }) => start > end && /^ (?:(?:hiwin|neff|thk) )?$/.test(wording.lower.slice(end, start)));

/** The clause that asks names a thing of which the parts' columns say nothing: "what size is the crate?". */
export function namesOtherThing(reading: Reading, parts: Part[]): boolean {
  const { wording } = reading;
  const known = vocabularyOf(parts);
  const stray = unexplained(wording, []);
  const isNoun = ({ start, end }: Term): boolean => {
    const before = wording.lower.slice(Math.max(0, start - 20), start);
    if (/\b(?:(?:do|can|should|will|may) i|a (?:cuanto|quanto) (?:del|de la|dal|dalla)) $/.test(before)) return false;
    return BEFORE_NOUN.test(before) && !PRONOUN_AND_VERB.test(wording.lower.slice(Math.max(0, start - 5), end));
  };
  return askingTerms(wording).some(
    (term) =>
      stray.includes(term) &&
      !known.has(term.concept) &&
      isNoun(term) &&
      !introducesPart(reading, term) &&
      !THE_PART_ITSELF.test(term.word),
  );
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

/** Another table's column matched by words that any part may be asked in: "which thread", "how much room". */
export function isEveryday({ terms }: ColumnMatch, parts: Part[]): boolean {
  const [named, ...more] = terms.filter(({ concept }) => concept !== "which");
  return (
    terms.some(({ concept }) => concept === "amount") ||
    (more.length === 0 && vocabularyOf(parts).has(named?.concept ?? ""))
  );
}

/** So much of the clause that asks was not understood that the matched columns may be the wrong ones. */
export function isRoundabout(wording: Wording, present: ColumnMatch[], stray: Term[]): boolean {
  const unread = askingTerms(wording).filter((term) => stray.includes(term)).length;
  // Everyday phrases and vague words are surer to point the right way than to hit the column.
  const isLoose = present.some(({ terms, isVague }) => isVague || terms.some(({ concept }) => concept === "amount"));
  if (isLoose && unread > 0) return true;
  const isPrecise = present.some(({ terms, isVague, isSymbol }) => isSymbol || (terms.length > 1 && !isVague));
  return isPrecise ? unread >= 4 : unread >= 2 || (unread >= 1 && stray.length >= 3);
}

/** "How long is the sensor cable?" asks a bare dimension of something that is not the part. */
export function measuresOtherThing(reading: Reading, present: ColumnMatch[], stray: Term[]): boolean {
  const { wording } = reading;
  const measures = present.flatMap(({ terms }) => terms);
  const [measure] = measures;
  if (!measure || !DIMENSION.test(measure.concept) || measures.some((term) => term !== measure)) return false;
  const [next, ...after] = wording.terms.filter(
    ({ start, clause }) => start > measure.start && clause === measure.clause,
  );
  if (
    !next ||
    !stray.includes(next) ||
    THE_PART_ITSELF.test(next.word) ||
    after.some(({ concept }) => KINDS.has(concept))
  )
    return false;
  const namesPart = introducesPart(reading, next);
  return (
    !namesPart &&
    /^ (?:(?:is|are|of) the|del|de la|della|il|la) $/.test(wording.lower.slice(measure.end, next.start)) &&
    !PRONOUN_AND_VERB.test(wording.lower.slice(measure.end, next.end))
  );
}
