import type { Statement } from "../../answer/compose.ts";
import { CERTAINTY, notCovered, type Offer } from "../offer.ts";
import { type ColumnMatch, columnsIn, DESIGNED, UNPRINTED } from "../read/columns.ts";
import { askingTerms, asksAdvice, asksCalculation, asksFigure, isComplaint, unexplained } from "../read/intent.ts";
import type { Reading } from "../read/reading.ts";
import { say } from "../say/phrases.ts";
import type { Term } from "../text/terms.ts";
import { askedColumns, isMeasure, keysOf } from "./asked.ts";
import { distinctParts, stateParts } from "./describe.ts";
import { absentSentence, figuresDraft, nameOf, sheetDraft, unknownDraft, withGuesses } from "./drafts.ts";
import { furtherKeys, OTHER_SUBJECTS, offerGuess } from "./guess.ts";
import { scatteredColumns } from "./likeliest.ts";
import { isEveryday, isRoundabout, leavesOneOpen, measuresOtherThing } from "./roundabout.ts";

const SHEET_WORDS =
  /^(?:ficha|tecnic|datasheet|sheet|sched|caracteristic|caratteristich|specification|especificacion|specifich|info|information|informacion|informazion|detail|detall|dettagl|exist|esist|show|muestr|mostr|look|up)$/;
/** Where a part of the family lacks one of these, no note or formula stands in for it. */
const ONLY_IN_TABLES: Record<string, RegExp> = {
  "crossed-roller": /^(?:unprinted|massKg|maxSpeedRpm)$/,
  "ball-screw": /^(?:unprinted|massKg|stiffnessNPerUm|(?:ball|pitch)DiameterMm|(?:flange|keyway)\w+)$/,
};
const ONLY_IN_OTHER_TABLES = /^(?:unprinted|massKg|maxSpeedRpm|stiffnessNPerUm|(?:dynamic|static)RatingN|\w+TorqueNm)$/;
const INPUTS = /^(?:(?:root|pitch)DiameterMm|dynamicRatingN)$/;
/** Columns that name a piece to buy. */
const SPARES = /^(?:bearing|circlip)$/;

/** The part's own columns that a question asks for beside a reference table. */
export function partStatements({ subjects, wording, lang }: Reading, taken: Term[]): Statement[] {
  const parts = subjects[0]?.parts ?? [];
  const apart = askedColumns(wording, parts, taken).present.filter(
    (match) =>
      isMeasure(match) &&
      !match.isVague &&
      !match.isSymbol &&
      match.terms.every(({ clause }) => taken.every((term) => term.clause !== clause)),
  );
  return apart.length > 0 && distinctParts(parts).length <= 2 ? stateParts(parts, keysOf(apart), lang) : [];
}

function figuresConfidence(reading: Reading, matches: ColumnMatch[], stray: Term[]): number {
  const { wording } = reading;
  if (asksAdvice(wording)) return 0;
  if (asksCalculation(wording)) {
    // "The root diameter, for the critical speed" wants an input and gives none.
    const wantsInput =
      reading.loose.length === 0 &&
      matches.some(({ meaning, terms }) => INPUTS.test(meaning) && (terms.length > 1 || asksFigure(wording)));
    return reading.hasDuty ? 0 : wantsInput ? CERTAINTY.guessed : CERTAINTY.possible;
  }
  const clauses = new Set(matches.flatMap(({ terms }) => terms.map(({ clause }) => clause)));
  const beside = stray.filter(({ clause }) => clauses.has(clause)).length;
  const wantsSpare =
    reading.subjects[0]?.isNamed && asksFigure(wording) && keysOf(matches).some((key) => SPARES.test(key));
  if (!matches.some(isMeasure) && wantsSpare) return CERTAINTY.evident;
  if (!matches.some(isMeasure))
    return beside === 0 && stray.length <= 2 ? CERTAINTY.sure : stray.length <= 1 ? CERTAINTY.likely : 0;
  const isPrecise = matches.some(({ terms, isVague }) => terms.length > 1 && !isVague);
  const asking = askingTerms(wording);
  const isAsked = matches.some((match) => isMeasure(match) && match.terms.some((term) => asking.includes(term)));
  // A part by its name and its column in the clause that asks: the other words are how people talk.
  const least = reading.subjects[0]?.isNamed && isAsked && !reading.hasDuty ? CERTAINTY.evident : 0;
  if (beside > (isPrecise ? 4 : asksFigure(wording) ? 2 : 1))
    return Math.max(least, isPrecise ? CERTAINTY.likely : CERTAINTY.possible);
  if (!asksFigure(wording) && stray.length > (isPrecise ? 5 : 2)) return Math.max(least, CERTAINTY.likely);
  return reading.hasDuty ? CERTAINTY.probable : CERTAINTY.sure;
}

/** Columns of the parts that a question names, or their data sheet. */
export function offerParts(reading: Reading, makers: string[] | undefined): Offer | undefined {
  const { subjects, wording, lang } = reading;
  const [first] = subjects;
  if (!first) return undefined;
  const parts = subjects.flatMap((subject) => subject.parts);
  if (parts.length === 0) {
    const asked = columnsIn(wording).filter(isMeasure);
    const isPlain =
      unexplained(
        wording,
        columnsIn(wording).flatMap(({ terms }) => terms),
      ).length <= 1;
    const wantsFigures = !asksAdvice(wording) && (isPlain || asked.length > 0);
    const confidence = first.isNamed
      ? CERTAINTY.sure
      : reading.series.length > 0
        ? CERTAINTY.probable
        : CERTAINTY.fallback;
    return {
      confidence: wantsFigures ? confidence : CERTAINTY.fallback,
      draft: () => unknownDraft(first, lang, makers),
    };
  }
  const { present, absent } = askedColumns(wording, parts);
  const stray = unexplained(
    wording,
    [...present, ...absent].flatMap(({ terms }) => terms),
  ).filter(({ concept }) => !SHEET_WORDS.test(concept));
  if (measuresOtherThing(reading, present, stray)) return undefined;
  const isPlain =
    stray.length <= 1 && reading.loose.length <= 1 && !reading.facts.lengthMm && !reading.facts.usefulTravelMm;
  const ceiling = first.isNamed
    ? 1
    : reading.series.length > 0 || isPlain || (reading.maker === "neff" && reading.loose.length <= 1)
      ? CERTAINTY.nearlySure
      : CERTAINTY.likely;
  const isFinal = (key: string): boolean => (ONLY_IN_TABLES[parts[0]?.family ?? ""] ?? ONLY_IN_OTHER_TABLES).test(key);
  const asking = askingTerms(wording);
  const isAsked = ({ terms }: ColumnMatch): boolean => terms.some((term) => asking.includes(term));
  const missing = absent.filter((match) =>
    match.meaning === UNPRINTED ? !isComplaint(wording, match) : isMeasure(match),
  );
  // "How much room does it take" is a nut's length only when it is asked of a nut.
  const isOutright = (match: ColumnMatch): boolean => isAsked(match) && !isEveryday(match, parts);
  const guess = missing.some(
    (match) => isFinal(match.meaning) || (isOutright(match) && scatteredColumns(wording, parts).length === 0),
  )
    ? undefined
    : offerGuess(reading, parts);
  if (present.some(isMeasure) || (present.length > 0 && missing.length === 0)) {
    const matched = present.flatMap(({ terms }) => terms);
    // Words that also name a column of this part's own table do not ask for another table's.
    const wanted = missing.filter(
      (match) =>
        isAsked(match) &&
        (isFinal(match.meaning) || (match.terms.length > 1 && !match.terms.some((term) => matched.includes(term)))),
    );
    const notes = wanted.length > 0 ? [{ text: absentSentence(nameOf(first), wanted, lang), optional: true }] : [];
    const confidence = Math.min(ceiling, figuresConfidence(reading, present, stray));
    const isVoiced = present.some((match) => isAsked(match) && isMeasure(match));
    if (guess && !isVoiced && (guess.confidence > confidence || !present.some(isAsked)))
      return { ...guess, confidence: Math.max(guess.confidence, confidence) };
    const draft = (): ReturnType<Offer["draft"]> => {
      const keys = [...new Set([...keysOf(present), ...furtherKeys(reading, parts, present, stray)])];
      const figures = figuresDraft(reading, keys, notes);
      return notes.length === 0 && (leavesOneOpen(wording, matched) || isRoundabout(wording, present, stray))
        ? withGuesses(figures, reading, keys)
        : figures;
    };
    return { confidence, draft };
  }
  if (guess && stray.length > 0) return guess;
  if (missing.length > 0) {
    if (asksAdvice(wording) || keysOf(missing).includes(DESIGNED)) return undefined;
    const confidence =
      keysOf(missing).some(isFinal) && stray.length <= 3 && !asksCalculation(wording)
        ? CERTAINTY.nearlySure
        : CERTAINTY.fallback;
    return {
      confidence: Math.min(ceiling, confidence),
      draft: () => notCovered(absentSentence(nameOf(first), missing, lang), say("askMaker", lang)),
    };
  }
  const quotesLetter = /(?<![\w'])[B-HJ-NP-XZ](?![\w'])/.test(wording.rest);
  if (
    stray.length > 0 ||
    absent.length > 0 ||
    quotesLetter ||
    asking.some(({ concept }) => concept === "count") ||
    OTHER_SUBJECTS.some((key) => reading.facts[key]) ||
    asksAdvice(wording) ||
    reading.hasDuty
  )
    return undefined;
  return { confidence: Math.min(ceiling, CERTAINTY.nearlySure), draft: () => sheetDraft(reading) };
}
