import type { Part } from "@raceway/catalog";
import { parts } from "@raceway/catalog/tables";
import { once } from "../../language/once.ts";
import { squeeze } from "../read/facts.ts";
import type { Span } from "../text/terms.ts";

export interface Named extends Span {
  parts: Part[];
}

const LONGEST_NAME_CHARS = 32;
const SEPARATOR = /[ \-_.,/()]/;
/** What THK's order code may join to a ring's size. */
const RING_OPTIONS = /^(?:uu|ut|u|cc0|c0|c1|pe?\d)+(?![a-z])/;

/** The Italian edition's "-x" stands for any seal, so the name without it is the same nut. */
export const shortName = ({ designation }: Part): string => designation.replace(/-x$/, "");

function spellings(name: string): string[] {
  const bare = name.replace(/(?<![\d.,])0+(?=\d)/g, "");
  return [name, bare, bare.replace(/(?<=\d-)(?=\d(?!\d))/, "0")].map(squeeze);
}

/** "ZKLF2068" for ZKLF2068.2RS-XL, "WBK25" for WBK25DF, "BSB25" for 25 BSB 62. */
function abbreviations({ designation, series, family, boreMm }: Part): string[] {
  if (family === "ball-screw" || family === "shaft") return [];
  if (family === "crossed-roller") return series.startsWith("RU") || series === "RA-C" ? [] : [`${series}${boreMm}`];
  const atoms = designation.match(/\d+|[a-z]+/gi) ?? [];
  const starts = atoms.slice(1, -1).map((_, at) => atoms.slice(0, at + 2).join(" "));
  if (family === "cover") return [...starts, atoms.slice(1).join(" ")];
  return /^\d/.test(designation)
    ? [...starts, `${series}${boreMm}`, `${series}${atoms[0]}${atoms[2]}`, `${series}${atoms[0]}x${atoms[2]}`]
    : starts;
}

const partsByName = once(() => {
  const whole = new Map<string, Part[]>();
  const short = new Map<string, Part[]>();
  const add = (index: Map<string, Part[]>, names: string[], part: Part): void => {
    for (const key of new Set(names.flatMap(spellings))) index.set(key, [...(index.get(key) ?? []), part]);
  };
  for (const part of parts()) {
    add(whole, [part.designation, shortName(part)], part);
    if (part.grade !== "USP") add(short, abbreviations(part), part);
  }
  return new Map([...short, ...whole]);
});

function endsName(text: string, end: number): boolean {
  const rest = text.slice(end);
  if (/\d/.test(text[end - 1] ?? ""))
    return !/^(?:\d|[.,]\d(?!rs|z)| ?mm\b| ?x ?\d)/.test(rest) && (!/^[a-z]/.test(rest) || RING_OPTIONS.test(rest));
  // In "RA10008 C y C0" the lone letter is a column.
  if (text[end - 2] === " " && /^(?:,| (?:y|e|and)\b|\/| ?=| rating| value)/.test(rest)) return false;
  if (!/^[a-z\d]/.test(rest)) return true;
  // In "RA10008 CC0" and "RA10008CC0" the C opens the clearance.
  return text[end - 2] !== " " && RING_OPTIONS.test(rest) && !/^cc[01]/.test(text.slice(end - 1));
}

/** Every designation in a lower-case text, whatever its spaces and hyphens; the longest reading wins. */
export function findNames(text: string): Named[] {
  const found: Named[] = [];
  for (const { index: start } of text.matchAll(/(?<![a-z\d])[a-z\d]/g)) {
    if (start < (found.at(-1)?.end ?? 0)) continue;
    let key = "";
    let best: Named | undefined;
    for (let at = start; at < Math.min(text.length, start + LONGEST_NAME_CHARS); at++) {
      const char = text[at] ?? "";
      if (SEPARATOR.test(char)) continue;
      if (!/[a-z\d]/.test(char)) break;
      key += char;
      const named = partsByName().get(key);
      if (named && endsName(text, at + 1)) best = { parts: named, start, end: at + 1 };
    }
    if (best) found.push(best);
  }
  return found;
}
