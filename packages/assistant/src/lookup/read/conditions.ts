import { matchesOf } from "../../language/matches.ts";
import { once } from "../../language/once.ts";
import { VALUE_NAMES } from "../say/value-names.ts";
import { indexPhrases, longestOf } from "../text/phrases.ts";
import { type Span, spanOf, type Term } from "../text/terms.ts";
import { addFact, type Facts } from "./facts.ts";

/** The worded columns by which a question picks rows. The other worded columns are only ever answers. */
export const WORDED_CONDITIONS = `process nutArrangement nutRole threadHand supportRole measuredRing rotatingRing
  serviceCondition mounting dnCategory component toleranceFeature contaminant lubricantKind lubricantDuty screwDuty
  machineKind`.split(/\s+/);

const findValues = once(() =>
  WORDED_CONDITIONS.map((key) => ({
    key,
    find: indexPhrases(
      Object.entries(VALUE_NAMES[key] ?? {}).map(([value, names]): [string, string[]] => [value, names.split(/[|,]/)]),
      key === "toleranceFeature" ? 2 : key === "rotatingRing" ? 1 : 0,
    ),
  })),
);

export function readWordedConditions(terms: Term[]): { facts: Facts; terms: Record<string, Term[]> } {
  const facts: Facts = {};
  const used: Record<string, Term[]> = {};
  for (const { key, find } of findValues()) {
    const matches = longestOf(find(terms).filter(({ straddles }) => !straddles));
    const longest = Math.max(...matches.map((match) => match.terms.length));
    // One ring turns and one feature is measured, however many the question mentions in passing.
    const single = key === "rotatingRing" || key === "toleranceFeature";
    for (const match of matches.filter((each) => !single || each.terms.length === longest)) {
      addFact(facts, key, match.meaning);
      used[key] = [...(used[key] ?? []), ...match.terms];
    }
  }
  return { facts, terms: used };
}

const CLASS = "(?:clase|class|classe|grade|grado|nivel|calidad|precision|precisione|accuracy)";

/** Codes that are conditions wherever they stand. `$n` is a group of the pattern. */
const CODES: [RegExp, Record<string, string>][] = [
  [/\b([esw])(\d{1,2}|_)-0?(\d{1,2})\b/g, { shaftEndSeries: "$1", shaftEndType: "$1$2", shaftEndSize: "$3" }],
  [/\b(?:i?t ?|iso ?)(10|\d)\b(?![.,]\d)/g, { accuracyClass: "T$1" }],
  [/\b(?:clase|class|classe) c?(10|[0-7])\b/g, { accuracyClass: "T$1" }],
  [/\bc(10|[2-7])\b/g, { accuracyClass: "T$1" }],
  [/(?<=\b|uu|\d|§)(cc[0o]|c[01])(?=\b|pe?\d)/g, { clearance: "$1" }],
  [/(?<=\b|uu|c[01])(pe?[2456])(?=\b|[rb]\b)/g, { ringClasses: "$1" }],
  [/\busp\b/g, { ringClasses: "USP", grade: "USP" }],
  [/\b(?:m ?|metric[ao] (?:de )?)(\d{1,2})\b(?![.,]\d)/g, { boltSize: "M$1" }],
  [/\bg-?0?([1-9])\b/g, { grease: "G0$1" }],
];
const NEFF_CLASS = new RegExp(`\\b${CLASS}(?: (?:de|di) ${CLASS})? (5|10|25|50)\\b`, "g");
const RING_CLASS_0 = new RegExp(`\\b${CLASS} (?:0|normale?|standard|estandar)\\b|\\b(?:normal|standard) ${CLASS}`, "g");

/** Classes, clearances, bolt sizes and the like, from a lower-case text. */
export function readCodes(text: string, maker: string | undefined): { facts: Facts; spans: Span[] } {
  const facts: Facts = {};
  const spans: Span[] = [];
  const ofMaker: typeof CODES =
    maker === "neff"
      ? [[NEFF_CLASS, { accuracyClass: "$1" }]]
      : maker === "thk"
        ? [[RING_CLASS_0, { ringClasses: "0" }]]
        : [];
  for (const [pattern, templates] of [...ofMaker, ...CODES]) {
    for (const match of matchesOf(pattern, text)) {
      if (spans.some(({ start }) => start === match.index)) continue;
      spans.push(spanOf(match));
      for (const [key, template] of Object.entries(templates)) {
        const value = template.replace(/\$(\d)/g, (_, group) => match[group] ?? "").toUpperCase();
        if (!value.endsWith("_"))
          addFact(facts, key, key === "shaftEndSize" ? Number(value) : value.replace("CCO", "CC0"));
      }
    }
  }
  const [grease, otherGrease] = facts.grease ?? [];
  if (grease && otherGrease) Object.assign(facts, { grease: [grease], otherGrease: [otherGrease] });
  return { facts, spans };
}
