import type { Localized } from "@raceway/core";
import { isKnown, type Value } from "../values/expression.ts";
import type { Scope } from "../values/scope.ts";
import { formatNumber } from "./number.ts";
import type { Speaker, Text } from "./phrases.ts";

const YES: Localized = { es: "sí", en: "yes", it: "sì" };
const NO: Localized = { es: "no", en: "no", it: "no" };
const STILL_TO_ANSWER: Localized = { es: "Falta indicar", en: "Still to answer", it: "Resta da indicare" };
const DOUBTFUL: Localized = {
  es: "La cifra impresa es dudosa.",
  en: "The printed figure is in doubt.",
  it: "Il valore stampato è dubbio.",
};
export const NO_FIGURE: Localized = {
  es: "Los catálogos no dan una cifra firme para este caso: consulte al fabricante.",
  en: "The catalogues give no firm figure for this case: ask the maker.",
  it: "I cataloghi non danno un valore certo per questo caso: chiedere al costruttore.",
};

const PLACEHOLDER = /\{(\w+)\}/g;

export function placeholdersOf(template: string): string[] {
  return Array.from(template.matchAll(PLACEHOLDER), ([, name]) => name ?? "");
}

const sentencesByTemplate = new Map<string, string[][]>();

/** Each sentence as its words and placeholder names in turn. */
function sentencesOf(template: string): string[][] {
  let sentences = sentencesByTemplate.get(template);
  if (!sentences) {
    sentences = template.split(/(?<=\.) /).map((sentence) => sentence.split(PLACEHOLDER));
    sentencesByTemplate.set(template, sentences);
  }
  return sentences;
}

function spell(name: string, value: Value, scope: Scope, { lang, say }: Speaker): string {
  if (typeof value === "number") return formatNumber(value, name, lang);
  if (typeof value === "boolean") return say(value ? YES : NO);
  if (Array.isArray(value)) return value.join(", ");
  const labels = scope.definition(name)?.valueLabels;
  return labels && Object.hasOwn(labels, value) ? say(labels[value] as Text) : value;
}

/** Fills in a text's `{placeholders}`, and leaves out each sentence whose figure is not known. */
export function fill(text: Text, scope: Scope, speaker: Speaker): string {
  let filled = "";
  for (const pieces of sentencesOf(speaker.say(text))) {
    let sentence = pieces[0] ?? "";
    let complete = true;
    for (let index = 1; complete && index < pieces.length; index += 2) {
      const name = pieces[index] as string;
      const value = scope.get(name);
      if (isKnown(value)) sentence += spell(name, value, scope, speaker) + pieces[index + 1];
      else complete = false;
    }
    if (complete) filled += filled ? ` ${sentence}` : sentence;
  }
  return filled;
}

/** The user's own figures, as in "Preload: 7 %." */
export function givenFacts(names: string[], scope: Scope, speaker: Speaker): string {
  const said: string[] = [];
  for (const name of names) {
    const definition = scope.definition(name);
    const value = scope.get(name);
    if (!definition || !isKnown(value)) continue;
    const { label, unit } = definition;
    const suffix = unit === undefined ? "" : unit === "°" ? unit : ` ${unit}`;
    said.push(`${speaker.say(label)}: ${spell(name, value, scope, speaker)}${suffix}.`);
  }
  return said.join(" ");
}

export function stillToAnswer(missing: string[], scope: Scope, { say }: Speaker): string {
  if (missing.length === 0) return "";
  const labels = missing.map((name) => {
    const label = say(scope.definition(name)?.label ?? -1);
    return label.replace(/^\p{Lu}(?=\p{Ll}[^S])/u, (initial) => initial.toLowerCase());
  });
  return `${say(STILL_TO_ANSWER)}: ${labels.join("; ")}.`;
}

/** What is known against the table cells that were read: a suspected misprint, or editions that differ. */
export function doubts(scope: Scope, { lang, say }: Speaker): string {
  if (scope.errata.size + scope.disagreements.size === 0) return "";
  const [erratum] = scope.errata;
  const disputes = Array.from(scope.disagreements, ({ subject, values }) => {
    const printed = values.map(({ value, unit = "", citation }) => {
      const figure = typeof value === "number" ? formatNumber(value, "", lang) : value;
      return `${figure} ${unit} (${citation.source})`;
    });
    return `${say(subject)}: ${printed.join("; ")}.`;
  });
  return paragraph([erratum && `${say(DOUBTFUL)} ${say(erratum.reason)}`, ...disputes]);
}

export function paragraph(sentences: (string | false | undefined)[]): string {
  return sentences.filter(Boolean).join(" ");
}
