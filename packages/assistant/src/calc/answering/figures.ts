import type { Part } from "@raceway/catalog";
import { type Citation, convert, type FormulaId, formulaCitations, type Lang, type Unit } from "@raceway/core";
import { formatNumber, formatQuantity } from "../../answer/numbers.ts";
import type { Row, Value } from "../reading/facts.ts";
import type { Need } from "../solving/route.ts";
import { termOf } from "../solving/terms.ts";
import { localWord, say } from "./wording.ts";

const RESULT_DIGITS = 4;
const INPUT_DIGITS = 6;

export function figure(value: number, unit: string, lang: Lang, digits: number = RESULT_DIGITS): string {
  return formatQuantity(value, localWord(unit === "mm·rpm" ? "" : unit, lang), lang, digits);
}

/** The second unit in which a result of this size is usually quoted. */
const ALSO_IN: [unit: Unit, other: Unit, when: (size: number) => boolean][] = [
  ["N", "kN", (size) => size >= 1e4],
  ["N·m", "kN·m", (size) => size >= 1e3],
  ["mm", "µm", (size) => size < 1],
  ["µm", "mm", (size) => size >= 10],
  ["mm/s", "m/min", () => true],
  ["kW", "W", (size) => size < 1],
  ["kg·m²", "kg·cm²", (size) => size < 0.1],
];

export function result(value: number, unit: string, lang: Lang, wantsKgf: boolean = false): string {
  if (!Number.isFinite(value)) return say("unbounded", lang);
  const [from, other] =
    wantsKgf && unit === "N"
      ? (["N", "kgf"] as const)
      : (ALSO_IN.find(([each, , when]) => each === unit && when(Math.abs(value))) ?? []);
  const main = figure(value, unit, lang);
  return from && other && value !== 0 ? `${main} (${figure(convert(value, from, other), other, lang)})` : main;
}

function listed(rows: Row[], lang: Lang): string {
  const cells = (row: Row): string[] =>
    Object.entries(row).flatMap(([key, value]) =>
      key === "durationS" && row.timePercent ? [] : figure(value, termOf(key).unit, lang),
    );
  return rows.map((row) => `(${cells(row).join(", ")})`).join(" ");
}

/** "lead P = 10 mm", "mounting fixed-supported (f_n = 0.692)". */
export function inputLine({ term, input }: Pick<Need, "term" | "input">, value: Value, lang: Lang): string {
  const label = term.label[lang];
  if (Array.isArray(value)) return `${label} ${listed(value, lang)}`;
  const stands = input?.kind === "choice" ? input.figures[input.values.indexOf(value)] : undefined;
  const shown = typeof value === "string" ? localWord(value, lang) : figure(value, term.unit, lang, INPUT_DIGITS);
  if (stands !== undefined) return `${label} ${shown} (${term.symbol} = ${formatNumber(stands, lang)})`;
  return typeof value === "string" || input?.kind === "choice"
    ? `${label} ${shown}`
    : `${label} ${term.symbol} = ${shown}`;
}

export const equationIn = (equation: string, lang: Lang): string =>
  lang === "en" ? equation : equation.replace(/(?<=\d)\.(?=\d)/g, ",");

/** A designation with what tells it from its namesakes. */
export function partName(part: Part, rivals: Part[], lang: Lang): string {
  const namesakes = rivals.filter(({ designation }) => designation === part.designation);
  const differs = (key: string): boolean => namesakes.some((other) => other[key] !== part[key]);
  const marks = ["source", "process", "variant"]
    .filter((key) => differs(key) && part[key])
    .map((key) => localWord(String(part[key]), lang));
  return marks.length > 0 ? `${part.designation} (${marks.join(", ")})` : part.designation;
}

/** The named maker's printing of a formula; with no maker named, HIWIN's edition in the reader's language and NEFF's. */
export function citationsOf(id: FormulaId, maker: string | undefined, lang: Lang, makers?: string[]): Citation[] {
  const printed = formulaCitations(id).filter(({ source }) => source !== (lang === "it" ? "hiwin-es" : "hiwin-it"));
  const own = printed.filter(({ source }) =>
    (maker ? [maker] : (makers ?? [])).some((name) => source.startsWith(name)),
  );
  return own.length > 0 ? own : printed;
}
