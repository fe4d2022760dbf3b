import { type Nut, type Part, UnknownPartError } from "@raceway/catalog";
import { type Equivalent, equivalentNuts, readOrderCode } from "@raceway/catalog/codes";
import { notes } from "@raceway/catalog/notes";
import { InputError, type Lang } from "@raceway/core";
import type { Statement } from "../../answer/compose.ts";
import { noteStatement } from "../../answer/note-answer.ts";
import type { Draft } from "../../answer/schemas.ts";
import { answered, CERTAINTY, notCovered, type Offer } from "../offer.ts";
import { asksCalculation, asksMeaningOf, unexplained } from "../read/intent.ts";
import type { Reading } from "../read/reading.ts";
import { editionName, labelOf, valueText } from "../say/cells.ts";
import { say } from "../say/phrases.ts";
import { distinctParts } from "./describe.ts";

const MEANING =
  /\b(?:mean(?! (?:load|speed|diam|force|rpm|axial))|means|meaning|decode|stands? for|explain|significa\w*|quiere decir|descifra\w*|explica\w*|vuol dire|decodifica\w*|spiega\w*|what is|what's|que es|cos'e)\b/;
const STRICT_MEANING = /mean|decod|stand|signific|decir|descifr|dire/;
const EQUIVALENT =
  /\b(?:equivalent[eis]*(?! (?:\w+ )?load)|interchang\w+|intercambia\w+|replace\w*|sustitu\w+|sostitu\w+|reemplaz\w+|alternativ\w+|drop-in|cross.ref\w*)\b/;
/** The words of a code hold a digit or are one of its few letter groups. */
const CODE =
  /^(?:[a-z]{1,5} (?=\d))?(?:(?:[\w,./*-]*\d[\w,./*-]*|-n?|uu|ut|u|usp|cc0|[gxcrbn]|d?(?:[fr][sd][ciz]|deb|ddb|ze|zd|sem|ame)\w*)(?![\w]) ?)+/;
const MAX_CODE_CHARS = 200;
const MAX_EQUIVALENTS = 6;
const TELLING_DIFFERENCES = ["dynamicRatingN", "staticRatingN", "nutLengthMm"];

function codeDraft(code: string, lang: Lang, makers: string[] | undefined): Draft | undefined {
  try {
    const reading = readOrderCode(code, { lang, makers });
    const fields = reading.fields.map(({ text, label, meaning }) =>
      `${text ? `${text} = ` : ""}${label}: ${meaning}`.replace(/\.$/, ""),
    );
    const remarks = reading.remarks.map(
      ({ message, citations }): Statement => ({ text: message, citations, optional: true }),
    );
    return answered([
      { text: `${reading.code}:`, citations: reading.citations.slice(0, 4) },
      { text: fields.join("\n") },
      ...remarks,
    ]);
  } catch (error) {
    if (error instanceof UnknownPartError) return notCovered(say("unknownPart", lang, code));
    if (!(error instanceof InputError)) throw error;
    return notCovered(say("badCode", lang, error.errors.map(({ message }) => message).join(" ")));
  }
}

/** The meaning of a pasted order code. */
export function offerCode({ wording, subjects, lang }: Reading, makers: string[] | undefined): Offer | undefined {
  const [subject] = subjects;
  if (!subject?.isNamed || asksCalculation(wording) || subjects.length > 1) return undefined;
  const length = CODE.exec(wording.lower.slice(subject.start))?.[0].length ?? 0;
  const code = wording.cased.slice(subject.start, subject.start + length).replace(/[\s,.]+$/, "");
  // A lone C or C0 after a name asks for a rating.
  const hasOptions = !/^ ?(?:c0?(?: c0?)?|[a-z]\d?)?$/i.test(code.slice(subject.typed.length));
  const cue = MEANING.exec(wording.lower)?.[0];
  const stray = unexplained(wording, []).filter(
    ({ start, word }) => (start < subject.start || start >= subject.start + length) && !cue?.includes(word),
  );
  const isAsked = cue && STRICT_MEANING.test(cue) ? stray.length <= 4 : hasOptions && stray.length === 0;
  if (!isAsked || code.length === 0 || code.length > MAX_CODE_CHARS) return undefined;
  return { confidence: CERTAINTY.sure + 0.01, draft: () => codeDraft(code, lang, makers) };
}

/** The meaning of the recirculation letter in a nut's name, even if the name is incomplete. */
export function offerCodeLetter({ wording, lang, maker }: Reading, makers: string[] | undefined): Offer | undefined {
  if (!wording.terms.some(({ word }) => /^[ktb]$/.test(word) && asksMeaningOf(word, wording))) return undefined;
  const note = notes().find(({ id }) => id === "hiwin-products/code-recirculation-letter");
  if (!note || (maker ?? "hiwin") !== "hiwin" || makers?.includes("hiwin") === false) return undefined;
  return { confidence: CERTAINTY.sure + 0.02, draft: () => answered([noteStatement(note, lang, { brief: false })]) };
}

export function stateEquivalent({ part, differences }: Equivalent, lang: Lang): Statement {
  const round = (value: unknown): unknown => (typeof value === "number" && value >= 1000 ? Math.round(value) : value);
  const telling = differences
    .filter(({ key }) => TELLING_DIFFERENCES.includes(key))
    .map(
      ({ key, value, otherValue }) =>
        `${labelOf(key, lang)} ${say("insteadOf", lang, valueText(key, round(otherValue), lang), valueText(key, round(value), lang))}`,
    );
  const origin = [...new Set([part.maker.toUpperCase(), editionName(part.source, lang)])].join(", ");
  return {
    text: `${part.designation} (${origin})${telling.length > 0 ? ` — ${telling.join("; ")}` : ""}.`,
    citations: [part.citation],
  };
}

const isNut = (part: Part): part is Nut => part.family === "ball-screw";

/** Nuts of other makers and editions that mount alike. */
export function offerEquivalents(
  { wording, subjects, lang }: Reading,
  makers: string[] | undefined,
): Offer | undefined {
  const nuts = subjects[0]?.parts.filter(isNut) ?? [];
  const [nut] = nuts;
  if (
    !nut ||
    !EQUIVALENT.test(wording.lower) ||
    /(?:carga|carico) (?:\w+ )?equivalente/.test(wording.lower) ||
    distinctParts(nuts).length > 3
  )
    return undefined;
  const draft = (): Draft => {
    const { equivalents, notice } = equivalentNuts(nut, { lang, makers });
    const others = equivalents.toSorted((a, b) => Number(a.sameMaker) - Number(b.sameMaker)).slice(0, MAX_EQUIVALENTS);
    if (others.length === 0) return notCovered(say("noEquivalents", lang, nut.designation));
    return answered([
      { text: say("equivalents", lang, nut.designation), citations: [nut.citation] },
      ...others.map((other, at) => ({ ...stateEquivalent(other, lang), optional: at > 0 })),
      { text: notice },
    ]);
  };
  return { confidence: unexplained(wording, []).length <= 5 ? CERTAINTY.sure + 0.01 : CERTAINTY.likely, draft };
}
