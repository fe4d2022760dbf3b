import type { Lang } from "@raceway/core";
import { FUNCTION_WORDS } from "../../language/function-words.ts";
import { NUMERAL, type Reading, readingsOf } from "./numerals.ts";
import { type Measure, unitAt } from "./units.ts";

export interface Figure {
  digits: string;
  readings: Reading[];
  /** Written out, as in "-20 °C" or "+25 µm". */
  sign?: 1 | -1;
  measure?: Measure | undefined;
  /** Followed by a word that is no unit of ours: "12 bolts", but also "30 stone". */
  counts?: boolean;
  /** The word before it, which may make it a designation: "RB 25025". */
  after?: string | undefined;
  /** The designation that it is listed for: "M8, 30". */
  label?: string | undefined;
  /** The designations in its clause or, failing those, its sentence. */
  beside?: string[];
}

export interface Figures {
  figures: Figure[];
  /** Designations, threads, fits, fractions: whatever must be copied as it is. */
  codes: string[];
}

const CODE_TAIL = String.raw`[a-z0-9]*(?:(?:-|(?<=\d)[.,](?=\d))[a-z0-9]+)*`;
const CODE = String.raw`(?<![a-z0-9])(?<code>[a-z]+(?:-[a-z])?-?\d${CODE_TAIL}|\d/\d(?!\d))`;
const SIGN = String.raw`(?<sign>(?<=^|[^a-z0-9%°)\]])(?<!\d |\d\S* )[+-]|(?<=\d )[+-](?=\d+ ?°))?`;
const SENTENCE_END = /\n|(?<=[.!?]) /;
/** Between two figures that share the second one's unit: "10 to 20 mm", "5, 10 or 20 mm". */
const SHARED_UNIT = /^(?: ?[-/x…] ?|, |,? (?:to|and|or|a|al|y|o|e|ed|hasta) )$/;
/** "Torques in N·m: …" or "Lead (mm): …". */
const DECLARED_UNIT = /\b(?:in|en) |\(/g;

function declaredUnit(text: string): Measure | undefined {
  const units = [...text.matchAll(DECLARED_UNIT)].flatMap(({ index, 0: words }) => {
    const unit = unitAt(text, index + words.length);
    return unit && /^(?:[:),]| [a-z])/.test(text.slice(unit.end)) ? [unit.measure] : [];
  });
  return units.at(-1);
}

function readSentence(text: string, lang: Lang): Figures {
  const token = new RegExp(`${CODE}|${SIGN}${NUMERAL}`, "g");
  const found: { figure: Figure; start: number; end: number }[] = [];
  const codes: { code: string; start: number; end: number }[] = [];
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const { groups = {}, index: start } = match;
    const unit = groups.code ? undefined : unitAt(text, token.lastIndex);
    const rest = text.slice(token.lastIndex);
    const tail =
      groups.code || unit || !/^(?!x ?\d)[a-z]/.test(rest) ? "" : (new RegExp(CODE_TAIL).exec(rest)?.[0] ?? "");
    const end = unit?.end ?? token.lastIndex + tail.length;
    const readings = groups.code || tail ? [] : readingsOf(groups, lang);
    token.lastIndex = end;
    if (readings.length === 0) {
      codes.push({ code: text.slice(start, end), start, end });
      continue;
    }
    const next = /^ ([a-z]{2,})/.exec(rest)?.[1];
    const listed = codes.at(-1);
    const figure: Figure = {
      digits: groups.digits ?? "",
      readings,
      ...(groups.sign && { sign: groups.sign === "-" ? -1 : 1 }),
      measure: unit?.measure,
      counts: !unit && next !== undefined && !FUNCTION_WORDS[lang].has(next),
      after: /([a-z]+) $/.exec(text.slice(0, start))?.[1],
      label: listed && /^ ?[,:=] ?$/.test(text.slice(listed.end, start)) ? listed.code : undefined,
    };
    found.push({ figure, start, end });
  }
  found.toReversed().forEach(({ figure, start, end }, position, reversed) => {
    const following = reversed[position - 1];
    if (following && SHARED_UNIT.test(text.slice(end, following.start))) figure.measure ??= following.figure.measure;
    if (!figure.counts) figure.measure ??= declaredUnit(text.slice(0, start));
    const near = codes.filter(
      (each) => !text.slice(Math.min(each.end, start), Math.max(each.start, end)).includes(";"),
    );
    figure.beside = (near.length > 0 ? near : codes).map(({ code }) => code);
  });
  return { figures: found.map(({ figure }) => figure), codes: codes.map(({ code }) => code) };
}

/** Every digit of a plain text ends up in a figure or in a code. */
export function readFigures(plain: string, lang: Lang): Figures {
  const sentences = plain.split(SENTENCE_END).map((sentence) => readSentence(sentence, lang));
  return { figures: sentences.flatMap(({ figures }) => figures), codes: sentences.flatMap(({ codes }) => codes) };
}

/** A text as its runs of letters and of digits, so that "RB 25025" is found in "RB25025UU". */
export function piecesOf(plain: string): string {
  const pieces = plain.match(/[a-z]+|\d+(?:[.,]\d+)*/g) ?? [];
  return ` ${pieces.map((piece) => piece.replace(",", ".").replace(/^0(?=\d$)/, "")).join(" ")} `;
}
