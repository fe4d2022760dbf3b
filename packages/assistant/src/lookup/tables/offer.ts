import type { Lang } from "@raceway/core";
import type { Statement } from "../../answer/compose.ts";
import { formatList } from "../../answer/numbers.ts";
import type { Draft } from "../../answer/schemas.ts";
import { answered, CERTAINTY, fits, needsInput, notCovered } from "../offer.ts";
import { askingTerms, asksAdvice, asksCalculation, unexplained } from "../read/intent.ts";
import type { Reading } from "../read/reading.ts";
import { labelOf } from "../say/cells.ts";
import { say } from "../say/phrases.ts";
import type { TableMatch } from "./choose.ts";
import { casesOf, conditionText, openConditions, resultKeys, stateElsewhere, stateRows } from "./describe.ts";
import { HINTS } from "./hints.ts";

const MAX_CASES = 14;
const MAX_STRAY_WORDS = 9;
const STORY_WORD_WEIGHT = 0.25;
const OF_THE_PART = /Mm$|Series$|Model$|Support$/;
/** Circumstances under which the notes change what a table says. */
const SPECIAL_CASE = /\bvertical|\bde pie\b|short.stroke|carrera corta|corsa (?:corta|breve)|alumin|allumin/;

/** A row must print what was asked; an RU ring at CC0 prints its starting torque in place of a clearance. */
function casesAsked(match: TableMatch): ReturnType<typeof casesOf> {
  const { topic, rows, asked } = match;
  const strict = asked.length > 0 && !asked.some((key) => /Clearance/.test(key));
  return casesOf(topic, rows, strict ? asked : resultKeys(match));
}

/** Where the clause that asks names the table, the words of the story around it count for little. */
function strayWeight({ terms }: TableMatch, { wording }: Reading): number {
  const stray = unexplained(wording, terms);
  const asking = askingTerms(wording);
  if (terms.filter((term) => asking.includes(term)).length < Math.min(2, terms.length)) return stray.length;
  return Math.ceil(stray.reduce((sum, term) => sum + (asking.includes(term) ? 1 : STORY_WORD_WEIGHT), 0));
}

export function tableConfidence(match: TableMatch, reading: Reading): number {
  const { wording } = reading;
  const count = casesAsked(match).length;
  const stray = strayWeight(match, reading);
  // A root diameter is only ever given to be calculated with.
  if (reading.facts.rootDiameterMm) return 0;
  if (asksAdvice(wording))
    return match.isSpecific && count > 0 && count <= MAX_CASES && stray <= 2 ? CERTAINTY.fallback : 0;
  if (SPECIAL_CASE.test(wording.lower) && /amount|torque/.test(match.topic.name) && !match.isSpecific) return 0;
  if (asksCalculation(wording) && !/factor|reliab|amount/.test(match.topic.name)) return 0;
  const isGuess = match.terms.length === 1 && match.asked.length === 0;
  if (count > MAX_CASES) return stray > 0 || isGuess ? 0 : match.isSpecific ? CERTAINTY.possible : CERTAINTY.fallback;
  if (count === 0 && isGuess && stray > (match.usedLoose ? 0 : 1)) return 0;
  const isIllegible = match.asked.length > 0 && match.rows.every((row) => match.asked.every((key) => row[key] == null));
  if (count > 0 && isIllegible && match.topic.name !== "ring-clearance") return CERTAINTY.fallback;
  if (!match.isSpecific) {
    // A column by several of its words and the row's condition: "how hard are the balls?".
    const isPinned =
      match.asked.length > 0 &&
      match.terms.length > 1 &&
      match.conditionTerms.length > 0 &&
      match.terms.some((term) => !match.conditionTerms.includes(term) && term.concept !== "which");
    const isSettled = HINTS[match.topic.name]?.isComplete && match.asked.length > 0 && match.conditionTerms.length > 0;
    if (isSettled && count > 0 && (stray === 1 || stray === 2)) return CERTAINTY.guessed;
    if (isPinned && count > 0 && stray > 0 && stray <= MAX_STRAY_WORDS / 2) return CERTAINTY.likely;
    if (count === 0 || stray > 1) return stray > 2 || count === 0 ? 0 : CERTAINTY.fallback;
    if (stray > 0 || isGuess) return CERTAINTY.fallback;
    if (Object.keys(match.applied).length === 0) return CERTAINTY.possible;
    return HINTS[match.topic.name]?.isComplete && match.terms.length > 1 ? CERTAINTY.nearlySure : CERTAINTY.possible;
  }
  if (count === 0 && (HINTS[match.topic.name]?.isPartial || match.topic.name === "ring-fit"))
    return stray > 2 ? CERTAINTY.fallback : CERTAINTY.likely;
  if (match.topic.name === "ring-bolt-torque" && !reading.family && stray > 1) return CERTAINTY.fallback;
  if (stray > MAX_STRAY_WORDS || (isGuess && stray > 2) || (reading.hasDuty && stray > 2)) return CERTAINTY.likely;
  return count === 0 && stray > 3 ? CERTAINTY.likely : CERTAINTY.nearlySure;
}

/** The figures, if the rows are few enough to give. */
export function tableStatements(match: TableMatch, lang: Lang, subject: string | undefined): Statement[] | undefined {
  const cases = casesAsked(match);
  if (cases.length === 0 || cases.length > MAX_CASES) return undefined;
  const whole = stateRows(match.topic, cases, resultKeys(match), lang, subject);
  const statements =
    fits(whole) || match.asked.length === 0 ? whole : stateRows(match.topic, cases, match.asked, lang, subject);
  return fits(statements) ? [...statements, ...stateElsewhere(match, lang)] : undefined;
}

export function tableDraft(match: TableMatch, lang: Lang, subject: string | undefined): Draft | undefined {
  const statements = tableStatements(match, lang, subject);
  if (statements) return answered(statements);
  const { topic, rows, applied } = match;
  const title =
    topic.tables.find(({ id }) => id === rows[0]?.table)?.title[lang] ??
    topic.tables[0]?.title[lang].split(",")[0] ??
    "";
  if (casesAsked(match).length === 0) {
    const stated = Object.entries(applied).flatMap(([key, values]) =>
      /^(?:bandOf|source|grade)$/.test(key) || (subject && OF_THE_PART.test(key))
        ? []
        : values.map((value) => conditionText(key, value, lang)),
    );
    return notCovered(
      say("noRow", lang, title, [subject, ...stated].filter(Boolean).join(", ") || say("thatCase", lang)),
      say("askMaker", lang),
    );
  }
  const open = openConditions(topic, rows, applied).slice(0, 3);
  return open.length > 0
    ? needsInput(
        say(
          "needs",
          lang,
          title,
          formatList(
            open.map((key) => labelOf(key, lang)),
            lang,
          ),
        ),
      )
    : undefined;
}
