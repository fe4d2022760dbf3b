import type { Lang } from "@raceway/core";
import { once } from "../../language/once.ts";
import { CONCEPTS } from "./concepts.ts";

export interface Span {
  start: number;
  end: number;
}

/** A word or compound of a question, reduced to what it means. */
export interface Term extends Span {
  word: string;
  concept: string;
  /** Counts the commas, stops and conjunctions before it. */
  clause: number;
}

const JOINERS = new Set(
  `de del la el los las al en por para su un una con of the a an for its to in on at with is s per di della dello dell
  dei delle degli il lo le l d da dal dalla all alla sul sulla sull nel nella it does do should`.split(/\s+/),
);
const CONJUNCTIONS = new Set(["y", "e", "ed", "and"]);
const LONGEST_COMPOUND_WORDS = 5;
const MIN_TYPO_LETTERS = 6;

/** Without accents and with plain marks; case is kept, as d and D are different columns. */
export function plainText(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[\p{Pd}\u2212]/gu, "-")
    .replace(/[×*]/g, "x")
    .replace(/[Ø⌀∅φΦ]/g, "ø")
    .replace(/[’‘`]/g, "'")
    .replace(/\s+/g, " ");
}

/** Lower case that keeps every offset. */
export const lowerCase = (plain: string): string => plain.replace(/[A-Z]+/g, (run) => run.toLowerCase());

/** The same in all three languages, since shop talk mixes them. */
export function root(word: string): string {
  if (word.length < 5 || /\d/.test(word)) return word.replace(/(?<=^[a-z]{2}[a-rt-z])s$/, "");
  return word.replace(/s$/, "").replace(/(?<=.{4})(?:ing|ed|[aeio])$/, "");
}

const withoutOneLetter = (word: string): string[] => [...word].map((_, at) => word.slice(0, at) + word.slice(at + 1));

const lexicon = once(() => {
  const byRoot = new Map<string, string>();
  const compounds = new Map<string, string>();
  const byTypo = new Map<string, string>();
  for (const [concept, words] of Object.entries(CONCEPTS)) {
    for (const word of [concept, ...words.split(" ")]) {
      if (word.includes("_")) compounds.set(word, concept);
      else byRoot.set(root(word), concept);
      if (word.length < MIN_TYPO_LETTERS || word.includes("_")) continue;
      for (const typo of [word, root(word)].flatMap(withoutOneLetter))
        if (typo[0] === word[0] && typo.length >= MIN_TYPO_LETTERS - 1) byTypo.set(typo, concept);
    }
  }
  return { byRoot, compounds, byTypo };
});

/** Only the words that are most often mistyped, as a near miss of any other is usually a different word. */
const TYPO_PRONE = new Set([
  "dynamic",
  "static",
  "diameter",
  "length",
  "width",
  "height",
  "mass",
  "tolerance",
  "torque",
]);

function conceptOf(word: string, lang: Lang | undefined): string {
  if (lang === "it" && /^larg(?:[oa]|h[ie])$/.test(word)) return "width";
  if (lang === "it" && /^spess[oa]$/.test(word)) return "thickness";
  if (/^soportan?$/.test(word)) return "withstand";
  if (/^[cq]uant[oa]$/.test(word)) return "amount";
  const { byRoot, byTypo } = lexicon();
  const known = byRoot.get(root(word));
  if (known || word.length < MIN_TYPO_LETTERS || word.length > 12) return known ?? root(word);
  const meant = [word, ...(root(word).length >= MIN_TYPO_LETTERS ? [root(word)] : []), ...withoutOneLetter(word)]
    .map((typo) => byTypo.get(typo))
    .find(Boolean);
  return meant && TYPO_PRONE.has(meant) ? meant : root(word);
}

/** The terms of a lower-case plain text, without articles and prepositions. */
export function termsOf(lower: string, lang?: Lang): Term[] {
  const words = [...lower.matchAll(/ø|[a-z0-9]+(?:[.,]\d+)*|[,;:.?!]/g)];
  const terms: Term[] = [];
  let clause = 0;
  for (let at = 0; at < words.length; at++) {
    const { 0: word, index: start } = words[at] as RegExpExecArray;
    if (CONJUNCTIONS.has(word) || /^[,;:.?!]$/.test(word)) clause++;
    else if (!JOINERS.has(word)) {
      let found = { concept: conceptOf(word, lang), last: at };
      let compound = word;
      for (let next = at + 1; next < Math.min(words.length, at + LONGEST_COMPOUND_WORDS); next++) {
        compound += `_${words[next]?.[0]}`;
        const concept = lexicon().compounds.get(compound);
        if (concept) found = { concept, last: next };
      }
      at = found.last;
      const last = words[at] as RegExpExecArray;
      terms.push({ word, concept: found.concept, start, end: last.index + last[0].length, clause });
    }
  }
  return terms;
}

export const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

export const spanOf = (match: RegExpExecArray): Span => ({ start: match.index, end: match.index + match[0].length });

/** Blanks out what has been read, keeping offsets. */
export function blank(text: string, spans: Span[]): string {
  return spans.reduce((rest, { start, end }) => rest.slice(0, start) + "§".repeat(end - start) + rest.slice(end), text);
}
