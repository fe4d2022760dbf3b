import type { Claim, Skill } from "../planner/skill.ts";
import { answered, CERTAINTY, fits, type Offer } from "./offer.ts";
import { askedColumns, isMeasure } from "./parts/asked.ts";
import { offerCode, offerCodeLetter, offerEquivalents } from "./parts/codes.ts";
import { offerCompanion } from "./parts/companions.ts";
import { offerParts, partStatements } from "./parts/offer.ts";
import { offerSurvey } from "./parts/survey.ts";
import { columnsIn } from "./read/columns.ts";
import { readInContext } from "./read/follow-up.ts";
import { askingTerms, unexplained } from "./read/intent.ts";
import type { Reading } from "./read/reading.ts";
import { matchTables, type TableMatch } from "./tables/choose.ts";
import { tableConfidence, tableDraft, tableStatements } from "./tables/offer.ts";
import { CONCEPTS, KINDS } from "./text/concepts.ts";
import { covers } from "./text/phrases.ts";
import { blank, type Term } from "./text/terms.ts";

/** A part that a site does not offer is one that it does not know. */
function forSite(reading: Reading, makers: string[] | undefined): Reading {
  if (!makers) return reading;
  const subjects = reading.subjects.map((subject) => ({
    ...subject,
    parts: subject.parts.filter(({ maker }) => makers.includes(maker)),
  }));
  return { ...reading, subjects };
}

/** A part's own row outranks a reference table that answers to no further word. */
function yieldsToPart({ terms, topic, applied, rows }: TableMatch, { subjects, wording }: Reading): boolean {
  const parts = subjects.flatMap((subject) => subject.parts);
  const [first] = subjects;
  if (parts.length === 0) return Boolean(first?.isNamed) && topic.name !== "grease-amount" && !applied.designation;
  const own = askedColumns(wording, parts).present.filter((match) => !match.isVague);
  const asking = askingTerms(wording);
  const isAsked = (cues: Term[]): boolean => cues.some((term) => asking.includes(term));
  const ownAsked = own.filter((match) => isMeasure(match) && isAsked(match.terms));
  // A table that only the story points to, or that knows no such part, leaves the question to the part's own row.
  if (
    ownAsked.length > 0 &&
    terms.length > 0 &&
    terms.length <= 3 &&
    (!isAsked(terms) || (rows.length === 0 && topic.name === "support-pairings"))
  )
    return true;
  const telling = terms.filter(({ concept }) => !KINDS.has(concept));
  if (parts[0]?.family === "support" && telling.every(({ concept }) => concept === "size")) return true;
  if (telling.length === 0) return parts[0]?.family === "support" || own.length > 0;
  return covers(
    own.flatMap((match) => match.terms),
    // The size of a support's circlip is that of the spare, not of the groove that takes it.
    telling.filter(({ concept }) => parts[0]?.family !== "support" || concept !== "size"),
  );
}

function offerTable(reading: Reading, makers: string[] | undefined): Offer | undefined {
  const [match, ...others] = matchTables(reading, makers).filter((each) => !yieldsToPart(each, reading));
  if (!match) return undefined;
  const { lang, subjects } = reading;
  const subject = subjects[0]?.isNamed ? subjects[0].typed : undefined;
  const confidence = tableConfidence(match, reading);
  const isApart = (other: TableMatch): boolean =>
    other.isSpecific &&
    other.asked.length > 0 &&
    other.terms.every((term) => match.terms.every(({ clause }) => clause !== term.clause));
  const draft = (): ReturnType<Offer["draft"]> => {
    const second = others.find(
      (other) => isApart(other) && other.terms.length > 1 && tableConfidence(other, reading) >= CERTAINTY.nearlySure,
    );
    const main = tableStatements(match, lang, subject);
    const more = [
      ...((second && tableStatements(second, lang, subject)) ?? []),
      ...partStatements(reading, [...match.terms, ...match.conditionTerms]),
    ];
    return main && more.length > 0 && fits([...main, ...more])
      ? answered([...main, ...more])
      : tableDraft(match, lang, subject);
  };
  // With a part named, a sure table must outrank the columns that the same words also suggest.
  return { confidence: subjects.length > 0 && confidence >= CERTAINTY.nearlySure ? CERTAINTY.sure : confidence, draft };
}

/** The words that are names, figures, conditions, columns or a table's cues. */
function understood(reading: Reading, makers: string[] | undefined): string {
  const { wording } = reading;
  const matches = [...columnsIn(wording), ...matchTables(reading, makers).slice(0, 2)];
  const stray = unexplained(
    wording,
    matches.flatMap(({ terms }) => terms),
  );
  return blank(
    wording.lower,
    stray.filter(({ concept }) => !(concept in CONCEPTS)),
  );
}

/** On equal confidence the earlier one answers. */
const OFFERS = [offerCodeLetter, offerCode, offerEquivalents, offerCompanion, offerSurvey, offerTable, offerParts];

/** Looks up any column of any part or reference table. */
export const lookupSkill: Skill = {
  name: "lookup",
  claim(question, { makers }): Claim | undefined {
    const reading = forSite(readInContext(question), makers);
    const [best] = OFFERS.flatMap((offer) => offer(reading, makers) ?? []).sort((a, b) => b.confidence - a.confidence);
    return best && best.confidence > 0
      ? { confidence: best.confidence, answer: best.draft, understood: () => understood(reading, makers) }
      : undefined;
  },
};
