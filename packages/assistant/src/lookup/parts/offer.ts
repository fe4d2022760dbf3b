import type { Part } from "@raceway/catalog";
import { nearParts } from "@raceway/catalog/tables";
import type { Lang } from "@raceway/core";
import type { Statement } from "../../answer/compose.ts";
import type { Draft } from "../../answer/schemas.ts";
import { answered, CERTAINTY, fits, needsInput, notCovered, type Offer } from "../offer.ts";
import { type ColumnMatch, columnsIn, DESIGNED, UNPRINTED } from "../read/columns.ts";
import { asksAdvice, asksCalculation, asksFigure, unexplained } from "../read/intent.ts";
import type { Reading, Subject } from "../read/reading.ts";
import { labelOf } from "../say/cells.ts";
import { say } from "../say/phrases.ts";
import type { Term } from "../text/terms.ts";
import { askedColumns, isMeasure, keysOf } from "./asked.ts";
import { columnsOf, distinctParts, partHeading, SHEET_KEYS, stateParts } from "./describe.ts";
import { shortName } from "./names.ts";

const MAX_LISTED = 12;
const MAX_DESCRIBED = 8;
const SHEET_WORDS =
  /^(?:ficha|tecnic|datasheet|sheet|sched|caracteristic|caratteristich|specification|especificacion|specifich|info|information|informacion|informazion|detail|detall|dettagl|exist|esist|show|muestr|mostr|look|up)$/;
/** Where a part of the family lacks one of these, no note or formula stands in for it. */
const ONLY_IN_TABLES: Record<string, RegExp> = {
  "crossed-roller": /^(?:unprinted|massKg|maxSpeedRpm)$/,
  "ball-screw": /^(?:unprinted|massKg|stiffnessNPerUm|(?:ball|pitch)DiameterMm|(?:flange|keyway)\w+)$/,
};
const ONLY_IN_OTHER_TABLES = /^(?:unprinted|massKg|maxSpeedRpm|stiffnessNPerUm|(?:dynamic|static)RatingN|\w+TorqueNm)$/;
/** Conditions that turn a question away from the part's own data. */
const OTHER_SUBJECTS = [
  "lubricantKind",
  "lubricantDuty",
  "serviceCondition",
  "contaminant",
  "machineKind",
  "rotatingRing",
  "mounting",
  "toleranceFeature",
];

export const listNames = (names: string[], lang: Lang, most: number = MAX_LISTED): string =>
  names.length > most
    ? `${names.slice(0, most).join(", ")} ${say("more", lang, String(names.length - most))}`
    : names.join(", ");

export function unknownDraft({ typed }: Subject, lang: Lang, makers: string[] | undefined): Draft {
  const near = [...new Set(nearParts(typed, { makers }).map(shortName))];
  return notCovered(
    say("unknownPart", lang, typed),
    ...(near.length > 0 ? [say("nearParts", lang, near.join(", "))] : []),
  );
}

function absentSentence(name: string, absent: ColumnMatch[], lang: Lang): string {
  const [key] = keysOf(absent).filter((each) => each !== UNPRINTED && each !== DESIGNED);
  return key ? say("notPrinted", lang, name, labelOf(key, lang)) : say("notPrintedAtAll", lang, name);
}

const nameOf = ({ typed, parts }: Subject): string =>
  new Set(parts.map(shortName)).size === 1 ? shortName(parts[0] as Part) : typed;

function figuresDraft({ subjects, lang }: Reading, keys: string[], notes: Statement[]): Draft {
  const parts = subjects.flatMap((subject) => subject.parts);
  const distinct = distinctParts(parts);
  const lacking = subjects.filter((subject) => !columnsOf(subject.parts).some((key) => keys.includes(key)));
  const caveats = lacking.map((subject) => ({
    text: say(subject.parts.length > 0 ? "notPrintedAtAll" : "unknownPart", lang, nameOf(subject)),
  }));
  const statements = [...stateParts(parts, keys, lang), ...caveats, ...notes];
  if (parts.every((part) => keys.every((key) => part[key] == null)))
    return { ...answered(statements), status: "not-covered" };
  if (distinct.length === 1 || (distinct.length <= MAX_DESCRIBED && fits(statements))) return answered(statements);
  const names = distinct.map(([part]) => partHeading(part as Part, parts, lang));
  return needsInput(say("whichPart", lang, subjects.map(({ typed }) => typed).join(", "), listNames(names, lang)));
}

function sheetDraft(reading: Reading): Draft {
  const own = columnsOf(reading.subjects.flatMap(({ parts }) => parts));
  const keys = SHEET_KEYS.filter((key) => own.includes(key));
  const whole = figuresDraft(reading, keys, []);
  return whole.status === "answered"
    ? whole
    : figuresDraft(
        reading,
        keys.filter((key) => /RatingN$|^nut(?:Diameter|Length)/.test(key)),
        [],
      );
}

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
  if (asksCalculation(wording)) return reading.hasDuty ? 0 : CERTAINTY.possible;
  const clauses = new Set(matches.flatMap(({ terms }) => terms.map(({ clause }) => clause)));
  const beside = stray.filter(({ clause }) => clauses.has(clause)).length;
  if (!matches.some(isMeasure))
    return beside === 0 && stray.length <= 2 ? CERTAINTY.sure : stray.length <= 1 ? CERTAINTY.likely : 0;
  const isPrecise = matches.some(({ terms, isVague }) => terms.length > 1 && !isVague);
  if (beside > (isPrecise ? 4 : asksFigure(wording) ? 2 : 1)) return isPrecise ? CERTAINTY.likely : CERTAINTY.possible;
  if (!asksFigure(wording) && stray.length > (isPrecise ? 5 : 2)) return CERTAINTY.likely;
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
  const isPlain =
    stray.length <= 1 && reading.loose.length <= 1 && !reading.facts.lengthMm && !reading.facts.usefulTravelMm;
  const ceiling = first.isNamed
    ? 1
    : reading.series.length > 0 || isPlain || (reading.maker === "neff" && reading.loose.length <= 1)
      ? CERTAINTY.nearlySure
      : CERTAINTY.likely;
  const isFinal = (key: string): boolean => (ONLY_IN_TABLES[parts[0]?.family ?? ""] ?? ONLY_IN_OTHER_TABLES).test(key);
  const missing = absent.filter((match) => isMeasure(match) || match.meaning === UNPRINTED);
  if (present.some(isMeasure) || (present.length > 0 && missing.length === 0)) {
    const wanted = missing.filter((match) => match.terms.length > 1 || isFinal(match.meaning));
    const notes = wanted.length > 0 ? [{ text: absentSentence(nameOf(first), wanted, lang), optional: true }] : [];
    return {
      confidence: Math.min(ceiling, figuresConfidence(reading, present, stray)),
      draft: () => figuresDraft(reading, keysOf(present), notes),
    };
  }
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
    OTHER_SUBJECTS.some((key) => reading.facts[key]) ||
    asksAdvice(wording) ||
    reading.hasDuty
  )
    return undefined;
  return { confidence: Math.min(ceiling, CERTAINTY.nearlySure), draft: () => sheetDraft(reading) };
}
