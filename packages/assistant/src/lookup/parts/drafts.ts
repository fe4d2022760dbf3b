import type { Part } from "@raceway/catalog";
import { nearParts } from "@raceway/catalog/tables";
import type { Lang } from "@raceway/core";
import type { Statement } from "../../answer/compose.ts";
import type { Draft } from "../../answer/schemas.ts";
import { answered, fits, needsInput, notCovered } from "../offer.ts";
import { type ColumnMatch, DESIGNED, UNPRINTED } from "../read/columns.ts";
import type { Reading, Subject } from "../read/reading.ts";
import { labelOf } from "../say/cells.ts";
import { say } from "../say/phrases.ts";
import { keysOf } from "./asked.ts";
import { columnsOf, distinctParts, partHeading, SHEET_KEYS, stateParts } from "./describe.ts";
import { likeliestColumns } from "./likeliest.ts";
import { shortName } from "./names.ts";

const MAX_LISTED = 12;
const MAX_DESCRIBED = 8;
const MAX_GUESSED = 5;
const MAX_SHEET_COLUMNS = 18;
/** What fitters most often want beyond the short data sheet. */
const FITTING_KEYS =
  `circlip setScrewTorqueNm boltSpacingMm boltCircleMm boltHoleMm baseThread spigotDiameterMm heightMm lengthMm
  axialPlayMm stiffnessNPerUm lubricationThread mountingThread ballDiameterMm shaftShoulderMm housingShoulderMm`.split(
    /\s+/,
  );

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

export function absentSentence(name: string, absent: ColumnMatch[], lang: Lang): string {
  const [key] = keysOf(absent).filter((each) => each !== UNPRINTED && each !== DESIGNED);
  return key ? say("notPrinted", lang, name, labelOf(key, lang)) : say("notPrintedAtAll", lang, name);
}

export const nameOf = ({ typed, parts }: Subject): string =>
  new Set(parts.map(shortName)).size === 1 ? shortName(parts[0] as Part) : typed;

export function figuresDraft({ subjects, lang }: Reading, keys: string[], notes: Statement[]): Draft {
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

export function sheetDraft(reading: Reading): Draft {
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

/** The likeliest columns and then a data sheet, under a heading, as many as fit beside `before`. */
function guesses({ subjects, wording, lang }: Reading, heading: string, told: string[], before: string): Statement[] {
  const parts = subjects.flatMap((subject) => subject.parts);
  const own = columnsOf(parts).filter((key) => !told.includes(key));
  const guessed = likeliestColumns(wording, parts).map(({ key }) => key);
  const keys = [...new Set([...guessed.slice(0, MAX_GUESSED), ...SHEET_KEYS, ...FITTING_KEYS])].filter((key) =>
    own.includes(key),
  );
  for (const most of [MAX_SHEET_COLUMNS, 2 * MAX_GUESSED, MAX_GUESSED, 2]) {
    const statements = [{ text: heading }, ...stateParts(parts, keys.slice(0, most), lang)];
    if (statements.length > 1 && fits([{ text: before }, ...statements])) return statements;
  }
  return [];
}

/** A data sheet which says that it is a guess at what was wanted. */
export function guessedDraft(reading: Reading): Draft | undefined {
  const statements = guesses(reading, say("unsureColumn", reading.lang), [], "");
  return statements.length > 0 ? answered(statements) : undefined;
}

/** An answer to one half of a question, followed by a data sheet for the half that was not understood. */
export function withGuesses(draft: Draft, reading: Reading, told: string[]): Draft {
  if (draft.status !== "answered") return draft;
  const more = guesses(reading, say("otherFigures", reading.lang), told, draft.answer);
  return answered([{ text: draft.answer, citations: draft.citations }, ...more]);
}
