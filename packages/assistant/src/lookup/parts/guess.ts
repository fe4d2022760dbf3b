import type { Part } from "@raceway/catalog";
import { CERTAINTY, type Offer } from "../offer.ts";
import type { ColumnMatch } from "../read/columns.ts";
import { askingTerms, asksAdvice, asksCalculation, asksFigure } from "../read/intent.ts";
import type { Reading } from "../read/reading.ts";
import { MEASURED } from "../text/concepts.ts";
import type { Term } from "../text/terms.ts";
import { keysOf } from "./asked.ts";
import { columnsOf } from "./describe.ts";
import { figuresDraft, guessedDraft } from "./drafts.ts";
import { likeliestColumns, scatteredColumns } from "./likeliest.ts";
import { asksQuantity, namesOtherThing } from "./roundabout.ts";

/** Conditions that turn a question away from the part's own data. */
export const OTHER_SUBJECTS = [
  "lubricantKind",
  "lubricantDuty",
  "serviceCondition",
  "contaminant",
  "machineKind",
  "rotatingRing",
  "mounting",
  "toleranceFeature",
];

const MAX_PLAIN_TERMS = 6;

/** With this word about, loose talk of the first column may as well mean the second. */
const RIVALS: [key: string, rival: string, concept: string][] = [
  ["locknutTorqueNm", "setScrewTorqueNm", "setscrew"],
  ["setScrew", "setScrewTorqueNm", "amount"],
  ["flangeWidthMm", "flangeDiameterMm", "width"],
  ["shaftShoulderMm", "housingShoulderMm", "housing"],
  ["housingShoulderMm", "shaftShoulderMm", "shaft"],
  ["outerBoltCircleMm", "outerHoleCount", "count"],
  ["innerBoltCircleMm", "innerHoleCount", "count"],
  ["outerHoleCount", "outerBoltCircleMm", "diameter"],
  ["innerHoleCount", "innerBoltCircleMm", "diameter"],
  ["nutBearingHoles", "nutBearingBoltCircleMm", "diameter"],
  ["lengthMm", "widthMm", "side"],
  ["dynamicRatingN", "staticRatingN", "still"],
  ["heightMm", "centreHeightMm", "shaft"],
];

/** Columns that the question asks for beyond those matched: by words far apart, or in a second clause that asks. */
export function furtherKeys({ wording }: Reading, parts: Part[], present: ColumnMatch[], stray: Term[]): string[] {
  const matched = present.flatMap(({ terms }) => terms);
  const within = (concepts: string[], { terms }: ColumnMatch): boolean =>
    concepts.every((concept) => terms.some((term) => term.concept === concept));
  // In "flange diameter and nut length" each word has its place, and no flange length is asked.
  const isList = /\b(?:and|y|e|ed)\b/.test(wording.lower);
  const scattered = scatteredColumns(wording, parts).filter(
    ({ concepts }) =>
      !present.some((match) => within(concepts, match)) &&
      !concepts.every((concept) =>
        present.some((match) => match.terms.length > 1 && isList && within([concept], match)),
      ),
  );
  const open = askingTerms(wording).filter(
    (term) =>
      stray.includes(term) && MEASURED.has(term.concept) && term.concept !== "amount" && !matched.includes(term),
  );
  const guessed = likeliestColumns(wording, parts).filter(({ concepts }) =>
    open.some(({ concept }) => concepts.includes(concept)),
  );
  const own = columnsOf(parts);
  const said = wording.terms.map(({ concept }) => concept);
  const rivals = RIVALS.flatMap(([key, rival, concept]) =>
    (stray.length > 0 || wording.terms.length > MAX_PLAIN_TERMS) &&
    keysOf(present).includes(key) &&
    own.includes(rival) &&
    said.includes(concept)
      ? [rival]
      : [],
  );
  return [...rivals, ...[...scattered.slice(0, 3), ...guessed.slice(0, 3)].map(({ key }) => key)];
}

/** A named part of which some figure is wanted, in words that name none of its columns outright. */
export function offerGuess(reading: Reading, parts: Part[]): Offer | undefined {
  const { wording, subjects } = reading;
  if (
    !subjects[0]?.isNamed ||
    reading.hasDuty ||
    !(
      asksFigure(wording) ||
      (wording.lower.endsWith("?") && (asksQuantity(wording) || askingTerms(wording).length <= 2))
    ) ||
    asksAdvice(wording)
  )
    return undefined;
  if (asksCalculation(wording) || OTHER_SUBJECTS.some((key) => key !== "machineKind" && reading.facts[key]))
    return undefined;
  const scattered = scatteredColumns(wording, parts).map(({ key }) => key);
  if (scattered.length > 0)
    return { confidence: CERTAINTY.evident, draft: () => figuresDraft(reading, scattered.slice(0, 4), []) };
  if (namesOtherThing(reading, parts)) return undefined;
  const [likeliest] = likeliestColumns(wording, parts);
  const signs = Number(asksQuantity(wording)) + Number(likeliest?.isWhole ?? false);
  const confidence = [likeliest ? CERTAINTY.likely : 0, CERTAINTY.guessed, CERTAINTY.evident][signs] ?? 0;
  return confidence > 0 ? { confidence, draft: () => guessedDraft(reading) } : undefined;
}
