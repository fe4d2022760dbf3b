import type { Lang } from "@raceway/core";
import { takePlaces } from "./places.ts";
import { plainText } from "./plain-text.ts";
import { type Figure, piecesOf, readFigures } from "./read-figures.ts";
import { type Measure, unitAt, unitOfKey } from "./units.ts";

export interface Fact {
  value: number;
  measure: Measure | undefined;
  /** The designation that it belongs to, where the source lists several. */
  label: string | undefined;
}

/** What one text or one number lets an answer say. */
export interface Statement {
  /** Its key in the JSON that held it. */
  key: string;
  isNumber: boolean;
  facts: Fact[];
  codes: string[];
  places: string[];
  links: string[];
  pieces: string;
  /** The `[n]` in its text. */
  marks: number[];
}

export const MARK = /\[(\d+)\]/g;
export const LINK = /(?:[a-z][a-z0-9+]{1,15}:\/\/|www\.)[^\s"<>]*[^\s"<>.,;:)]/gi;

/** Their digits are addresses, not figures. */
const BOOKKEEPING = /^(?:id|rule|table|url|citations?|pages|section|source)$/;
const LABEL_KEYS = ["designation", "boltSize"];

interface Owner {
  key: string;
  measure?: Measure | undefined;
  label?: string | undefined;
}

function ofText(text: string, lang: Lang, { key, measure, label }: Owner): Statement {
  const { places, rest } = takePlaces(plainText(text.replace(MARK, "").replace(LINK, "")));
  const { figures, codes } = readFigures(rest, lang);
  const factsOf = (figure: Figure): Fact[] =>
    figure.readings.map(({ value }) => ({
      value: value * (figure.sign ?? 1),
      measure: figure.measure ?? measure,
      label: figure.label ?? label,
    }));
  const marks = [...text.matchAll(MARK)].map((match) => Number(match[1]));
  const links = [...(text.match(LINK) ?? [])];
  return { key, isNumber: false, facts: figures.flatMap(factsOf), codes, places, links, pieces: piecesOf(rest), marks };
}

function ofObject(fields: Record<string, unknown>, lang: Lang, owner: Owner): Statement[] {
  const { unit } = fields;
  const stated = typeof unit === "string" ? unitAt(plainText(unit), 0)?.measure : undefined;
  const name = LABEL_KEYS.map((key) => fields[key]).find((value) => typeof value === "string");
  return Object.entries(fields).flatMap(([key, value]) => {
    if (BOOKKEEPING.test(key)) return [];
    const inherited = typeof value === "number" || typeof value === "object" ? (stated ?? owner.measure) : undefined;
    return statementsIn(value, lang, { key, measure: unitOfKey(key) ?? inherited, label: name?.toLowerCase() });
  });
}

/** Reads a text, or any JSON. A number's unit comes from its key (`forceN`) or from a `unit` beside it. */
export function statementsIn(value: unknown, lang: Lang, owner: Owner = { key: "" }): Statement[] {
  if (typeof value === "string") return [ofText(value, lang, owner)];
  if (typeof value === "number") {
    const facts = [{ value, measure: owner.measure, label: owner.label }];
    return [{ key: owner.key, isNumber: true, facts, codes: [], places: [], links: [], pieces: "", marks: [] }];
  }
  if (Array.isArray(value)) return value.flatMap((each) => statementsIn(each, lang, owner));
  return typeof value === "object" && value !== null ? ofObject({ ...value }, lang, owner) : [];
}
