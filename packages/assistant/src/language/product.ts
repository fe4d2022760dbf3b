import { glossary, type NoteFamily } from "@raceway/catalog/notes";
import { parts } from "@raceway/catalog/tables";
import { normalise, wordsOf } from "./normalise.ts";
import { once } from "./once.ts";

/** Supports, locknuts and covers belong to the ball screw's family. */
export type Family = NoteFamily;

export interface Product {
  family?: Family | undefined;
  maker?: string | undefined;
}

interface Clue extends Product {
  pattern: RegExp;
  /** Tested on the text as typed, capitals and all. */
  asTyped?: boolean;
  weight: number;
}

const phraseOf = (term: string): string => wordsOf(normalise(term)).join(" ");
const anyOf = (phrases: Iterable<string>): string => `(?:${[...phrases].join("|")})`;

/** A maker's name and its series ("RB 15025", "kgf-d") show both maker and family. */
function makerClues(): Clue[] {
  const makers = new Map<string, { family: Family; series: Set<string> }>();
  for (const part of parts()) {
    const family = part.family === "crossed-roller" ? "crossed-roller" : "ball-screw";
    const maker = makers.get(part.maker) ?? { family, series: new Set<string>() };
    const series = phraseOf(String(part.series ?? ""));
    if (/^[a-z]{2}/.test(series)) maker.series.add(series.replaceAll(" ", " ?"));
    makers.set(part.maker, maker);
  }
  return [...makers].flatMap(([maker, { family, series }]): Clue[] => {
    // Two letters alone are often a word, so they count only before a size or in capitals.
    const long = [...series].filter((name) => name.length > 2);
    const named = `\\b${anyOf(series)} ?\\d{2}${long.length > 0 ? `|(?<![a-z])${anyOf(long)}\\b` : ""}`;
    return [
      { maker, family, pattern: new RegExp(`\\b${maker}\\b`), weight: 3 },
      { maker, family, pattern: new RegExp(named), weight: 2.5 },
      { maker, family, pattern: new RegExp(`\\b${anyOf(series).toUpperCase()}\\b`), weight: 1.5, asTyped: true },
    ];
  });
}

function glossaryClues(): Clue[] {
  return glossary().flatMap(({ family, es, en, it }): Clue[] =>
    family
      ? [{ family, pattern: new RegExp(`\\b${anyOf([...es, ...en, ...it].map(phraseOf))}(?:e?s)?\\b`), weight: 1 }]
      : [],
  );
}

/** A rolling element names the product outright, whereas a "tornillo" or a "screw" may be a bolt. */
const ELEMENT_CLUES: Clue[] = [
  { family: "crossed-roller", pattern: /\bcross(?:ed)? ?roll|\brodillos? cruzad|\brulli incrociat/, weight: 4 },
  {
    family: "ball-screw",
    pattern: /\bball ?(?:screw|nut)|\bhusillo|\bchiocciol|\bvit[ei] a (?:sfer|ricirc)/,
    weight: 4,
  },
];

const NUT_CLUE: Clue = { family: "ball-screw", pattern: /\b(?:nuts?|tuercas?|madrevit[ei])\b/, weight: 0.8 };

const FASTENERS = /\b(?:set|grub|cap|flange|fixing|mounting) screws?\b|(?<!ball )\bscrews\b/g;

const clues = once((): Clue[] => [...makerClues(), ...glossaryClues(), ...ELEMENT_CLUES, NUT_CLUE]);

function leader<Key>(votes: [Key | undefined, number][]): Key | undefined {
  const totals = new Map<Key, number>();
  for (const [key, weight] of votes) if (key !== undefined) totals.set(key, (totals.get(key) ?? 0) + weight);
  const [best, second] = [...totals].sort((a, b) => b[1] - a[1]);
  return best && best[1] !== second?.[1] ? best[0] : undefined;
}

/** The family and maker that a text names, each undefined when it names none or two equally. */
export function productIn(text: string): Product {
  const phrase = phraseOf(text).replace(FASTENERS, " ");
  const found = clues().filter(({ pattern, asTyped }) => pattern.test(asTyped && /[a-z]/.test(text) ? text : phrase));
  return {
    family: leader(found.map(({ family, weight }) => [family, weight])),
    maker: leader(found.map(({ maker, weight }) => [maker, weight])),
  };
}
