import { type Citation, InputError, type Lang } from "@raceway/core";
import { once } from "../../once.ts";
import { UnknownPartError } from "../../parts/errors.ts";
import { nuts } from "../../parts/nuts.ts";
import type { Part } from "../../parts/part.ts";
import { indexParts, type PartIndex, type PartScope } from "../../parts/part-index.ts";
import { rings } from "../../parts/rings.ts";
import { sizingTable } from "../../tables/sizing-table.ts";
import type { CodeIssue } from "../build/order-code.ts";
import { explainIssue } from "../wording/issues.ts";
import { type LabelKey, labelOf } from "../wording/labels.ts";
import { type Phrase, say, type Values } from "../wording/phrase.ts";

export interface CodeField {
  key: string;
  /** As it stands in the code; empty where leaving it out is what gives the meaning. */
  text: string;
  value: string | number | boolean;
  label: string;
  meaning: string;
}

export interface CodeRemark {
  id: string;
  message: string;
  citations: Citation[];
}

export interface CodeReading {
  kind: "ball-screw" | "nut" | "shaft" | "ring" | "accessory";
  /** The same code, tidily spelt. */
  code: string;
  /** Every part that the code may mean; none for a bare shaft. */
  parts: Part[];
  fields: CodeField[];
  remarks: CodeRemark[];
  citations: Citation[];
}

export interface Reader extends PartScope {
  lang: Lang;
}

const MAX_NEAR_MATCHES = 5;

export function field(
  { lang }: Reader,
  key: LabelKey,
  text: string,
  value: CodeField["value"],
  meaning: Phrase,
  values: Values = {},
): CodeField {
  return {
    key,
    text,
    value,
    label: labelOf(key, lang),
    meaning: say(meaning, lang, { value: value as number, ...values }),
  };
}

export function lengthField(reader: Reader, key: LabelKey, valueMm: number, text = String(valueMm)): CodeField {
  return field(reader, key, text, valueMm, ["{value} mm", "{value} mm", "{value} mm"]);
}

const uniqueBy = <T>(items: T[], keyOf: (item: T) => string): T[] => [
  ...new Map(items.map((item) => [keyOf(item), item])).values(),
];

export const uniqueCitations = (citations: Citation[]): Citation[] => uniqueBy(citations, JSON.stringify);

export function remarksOf({ lang }: Reader, issues: CodeIssue[]): CodeRemark[] {
  const remarks = issues.map((each) => ({ id: each.id, message: explainIssue(each, lang), citations: each.citations }));
  return uniqueBy(remarks, ({ message }) => message);
}

/** Names the passage in the message, since a field error has no room for citations. */
export function refusal(reader: Reader, ...issues: CodeIssue[]): InputError {
  return new InputError(
    remarksOf(reader, issues).map(({ message, citations }) => {
      const places = [...new Set(citations.map(({ source, item, section }) => `${source}, ${item ?? section}`))];
      return { path: "code", message: places.length > 0 ? `${message} (${places.join("; ")})` : message };
    }),
  );
}

export function inScope({ source, makers }: Reader, part: Part): boolean {
  return (source === undefined || part.source === source) && (makers === undefined || makers.includes(part.maker));
}

export const allParts: () => PartIndex<Part> = /* @__PURE__ */ once(() =>
  indexParts<Part>([
    ...nuts(),
    ...rings(),
    ...["covers", "supports", "housings"].flatMap((topic) => sizingTable<Part>(topic)),
  ]),
);

/** `likeliest` are parts that the code's fields point to; those of a like spelling follow them. */
export function unknownPart(reader: Reader, name: string, family?: string, likeliest: Part[] = []): UnknownPartError {
  const spelt = allParts()
    .near(name, reader)
    .filter((part) => (family ?? part.family) === part.family);
  return new UnknownPartError(name, reader.source, [...new Set([...likeliest, ...spelt])].slice(0, MAX_NEAR_MATCHES));
}
