import { queryParts } from "@raceway/catalog/tables";
import type { Question } from "../../language/question.ts";
import { MEASURED } from "../text/concepts.ts";
import { carrySubject, sibling } from "./carry-subject.ts";
import { columnsIn } from "./columns.ts";
import { asksAdvice, unexplained } from "./intent.ts";
import { type Reading, readText, withDescribedSubject } from "./reading.ts";
import { ringSibling } from "./ring-sibling.ts";

const MAX_TURNS_BACK = 4;
/** Everyday words that some table also takes as a condition. */
const NO_CASE = ["lubricantKind", "component", "supportRole", "toleranceFeature"];
const SYMBOL = /(?<![\w'])(?:[A-Z]\d?|[a-z]\d|[Cc][o0]|dk|ds|dp)(?![\w'])/;
const DESCRIBES_RING = /^(?:size|which|width|thickness|length|diameter|bore|od)$/;
const CLASS_OR_BOLT = /\b(?:[TMPG]\d+|CC0|C1)\b/gi;

/** Whether a follow-up names a column of its own, by word or by symbol. */
function asksAnew({ wording }: Reading, before: Reading): boolean {
  const open = unexplained(wording, []);
  if (columnsIn(wording).some(({ terms }) => terms.some((term) => open.includes(term)))) return true;
  const afterOpening = wording.rest.replace(/^\W*\w\b/, "").replace(CLASS_OR_BOLT, "");
  return SYMBOL.test(before.facts.clearance ? afterOpening.replace(/\bc0\b/i, "") : afterOpening);
}

function continueFrom(now: Reading, before: Reading): Reading {
  const ring =
    before.subjects[0] && !now.subjects.some(({ isNamed }) => isNamed) && ringSibling(now, before.subjects[0]);
  if (ring) {
    const asksOther = now.wording.terms.some(({ concept }) => MEASURED.has(concept) && !DESCRIBES_RING.test(concept));
    return { ...before, lang: now.lang, subjects: [ring], wording: asksOther ? now.wording : before.wording };
  }
  const other = before.subjects[0] && now.subjects.length === 0 ? sibling(now, before.subjects[0]) : undefined;
  if (other)
    return {
      ...before,
      lang: now.lang,
      subjects: [other],
      wording: now.wording.terms.some(({ concept }) => concept !== "size" && MEASURED.has(concept))
        ? now.wording
        : before.wording,
    };
  const asks = asksAnew(now, before);
  if (asks && now.subjects.some(({ isNamed }) => isNamed)) return now;
  const newFacts = Object.keys(now.facts).filter((key) => !NO_CASE.includes(key));
  const addsCase = now.subjects.length + now.series.length + now.loose.length + newFacts.length > 0;
  const stray = unexplained(now.wording, []).length;
  if (!asks && !addsCase && stray === 0 && !now.facts.lubricantKind) return now;
  // Only a question that says nothing but the new case repeats the one before.
  const repeats = !asks && addsCase && stray <= 1 && !asksAdvice(now.wording);
  const carried = {
    ...now,
    ...carrySubject(now, before),
    series: now.series.length > 0 ? now.series : before.series,
    wording: repeats ? before.wording : now.wording,
  };
  return carried.subjects.length > 0 ? carried : withDescribedSubject(carried);
}

const namesNothing = ({ subjects, series, loose, facts }: Reading): boolean =>
  subjects.length + series.length + loose.length === 0 && !facts.nominalDiameterMm;

function withChosenPart(reading: Reading, chosen: string | undefined): Reading {
  if (!chosen || !namesNothing(reading) || columnsIn(reading.wording).length === 0) return reading;
  const parts = queryParts({ designation: chosen });
  const [part] = parts;
  const isItsKind =
    part && (!reading.family || (reading.family === "crossed-roller") === (part.family === "crossed-roller"));
  return isItsKind ? { ...reading, subjects: [{ typed: part.designation, parts, isNamed: true, start: 0 }] } : reading;
}

/** After "which is the largest RU?" the part that "it" means stands in the answer. */
function withAnsweredPart(before: Reading, question: Question): Reading {
  const last = question.history.at(-1);
  if (before.subjects.length > 0 || last?.role !== "assistant") return before;
  const subjects = readText({ ...question, text: last.content }).subjects.filter(
    ({ isNamed, parts }) => isNamed && parts.length > 0,
  );
  return new Set(subjects.map(({ parts }) => parts[0])).size === 1
    ? { ...before, subjects: subjects.slice(0, 1) }
    : before;
}

/** A question with whatever it leaves to the conversation, or to the part chosen in the selector, filled in. */
export function readInContext(question: Question, turnsBack: number = 0): Reading {
  const now = readText(question);
  const { previous, family, isFollowUp, part } = question;
  const continues = previous && turnsBack < MAX_TURNS_BACK && (!previous.family || previous.family === family);
  if (!continues || !(isFollowUp || namesNothing(now))) return withChosenPart(now, part);
  const before = readInContext(previous, turnsBack + 1);
  return withChosenPart(continueFrom(now, namesNothing(now) ? withAnsweredPart(before, question) : before), part);
}
