import type { Part } from "@raceway/catalog";
import type { Lang } from "@raceway/core";
import type { Question } from "../../language/question.ts";
import { findNames } from "../parts/names.ts";
import { hasSize, narrow, partsOfSize } from "../parts/resolve.ts";
import { findSeries, type SeriesMention } from "../parts/series.ts";
import { findSizes } from "../parts/sizes.ts";
import { blank, lowerCase, overlaps, plainText, type Span, type Term, termsOf } from "../text/terms.ts";
import { readCodes, readWordedConditions } from "./conditions.ts";
import type { Facts } from "./facts.ts";
import { readMeasures } from "./measures.ts";

/** One part that a question names. */
export interface Subject {
  typed: string;
  /** Every record that the name covers; none if no catalogue has it. */
  parts: Part[];
  /** Named by a designation or a series with its number, rather than described by its size. */
  isNamed: boolean;
  start: number;
}

/** How a question says what it wants. A follow-up may take it from the question before. */
export interface Wording {
  cased: string;
  lower: string;
  /** `cased` without the part names and numbers. */
  rest: string;
  terms: Term[];
  /** With those of names and numbers too. */
  allTerms: Term[];
  /** The terms that state each worded condition. */
  conditionTerms: Record<string, Term[]>;
}

export interface Reading {
  lang: Lang;
  family: string | undefined;
  maker: string | undefined;
  subjects: Subject[];
  series: SeriesMention[];
  facts: Facts;
  loose: number[];
  hasDuty: boolean;
  wording: Wording;
}

const EDITIONS: [RegExp, string][] = [
  [/\bitalian (?:edition|catalog)|(?:edicion|edizione|catalogo) italian[oa]/, "hiwin-it"],
  [/\bspanish (?:edition|catalog)|(?:edicion|edizione|catalogo) (?:espanola?|spagnol[oa])/, "hiwin-es"],
];
const MAX_SUBJECTS = 4;

export const isSizedByLead = ({ parts }: SeriesMention): boolean => parts[0]?.leadMm !== undefined;

/** A series followed by a number that no table has: "RU 100", "BK60". */
function unknownNames(lower: string, series: SeriesMention[]): Span[] {
  return series.flatMap((mention) => {
    const number = /^[ -]?\d[\d/]*(?:[a-z]{1,3}\b)?(?![\d.,]?\d| ?(?:mm|x|%|rpm|n|kn|kg)\b| ?x ?\d)/.exec(
      lower.slice(mention.end),
    )?.[0];
    const isSize = !number || /mm$/.test(number) || (isSizedByLead(mention) && !/\d{4}|\./.test(number));
    return isSize ? [] : [{ start: mention.start, end: mention.end + number.length }];
  });
}

/** "BK25 or 30", "RU124 vs 148": a bare number after a name is another size of the series. */
function repeatSeries(plain: string): string {
  return plain.replace(
    /\b(ru|rb|re|ra|[bef][kf]|sfa|sla|gfd|hi[ra])([ -]?\d+,? (?:vs\.?|or|and|y|o|e) (?:the |el |la |il )?)(?=\d{2,}(?:[?,.:]| [a-z]{3}|$))/gi,
    "$1$2$1",
  );
}

export function readText({ text, lang, family, maker }: Pick<Question, "text" | "lang" | "family" | "maker">): Reading {
  const cased = repeatSeries(plainText(text)).replace(
    /(?<=\b(?:en|su|over|in|de|da|of) )(?:un|one|a) met(?:ro|re|er)\b/i,
    "1 m",
  );
  const lower = lowerCase(cased);
  const names = findNames(lower);
  const series = findSeries(blank(lower, names), cased);
  const aboutNuts = series.some(isSizedByLead) || /\b(?:tuerca|nut|chiocciola|neff|sfu)\b/.test(lower);
  const sizes = findSizes(blank(lower, names), aboutNuts);
  const unknown = unknownNames(blank(lower, sizes), series);
  const named = [...names, ...sizes, ...unknown, ...series];
  const codes = readCodes(blank(lower, named), maker);
  const measures = readMeasures(blank(lower, [...named, ...codes.spans]));
  const read = [...named, ...measures.spans];
  const allTerms = termsOf(lower, lang);
  const terms = allTerms.filter((term) => ![...read, ...codes.spans].some((span) => overlaps(span, term)));
  const worded = readWordedConditions(terms);
  const source = EDITIONS.flatMap(([pattern, id]) => (pattern.test(lower) ? [id] : []));
  const facts: Facts = { ...worded.facts, ...codes.facts, ...measures.facts, ...(source.length > 0 && { source }) };
  if (sizes.length > 0 && !sizes[0]?.facts.widthMm) delete facts.nominalDiameterMm;

  const typed = ({ start, end }: Span): string => cased.slice(start, end).toUpperCase();
  const subjects: Subject[] = [
    ...names.map((name) => ({
      typed: typed(name),
      parts: narrow(name.parts, facts),
      isNamed: true,
      start: name.start,
    })),
    ...unknown.map((span) => ({ typed: typed(span), parts: [], isNamed: true, start: span.start })),
    ...sizes.flatMap((size) => {
      const kin = series.filter((mention) => isSizedByLead(mention) === Boolean(size.facts.leadMm));
      const closest = kin
        .toSorted((a, b) => Math.abs(a.start - size.start) - Math.abs(b.start - size.start))
        .slice(0, 1);
      return (sizes.length === 1 && kin.length > 0 ? kin : [closest[0]]).map((mention) => ({
        typed: [...(mention ? [mention] : []), size]
          .sort((a, b) => a.start - b.start)
          .map(typed)
          .join(" ")
          .replaceAll("X", "x"),
        parts: partsOfSize(mention, { ...facts, ...size.facts }, maker),
        isNamed: Boolean(mention || size.facts.returnLetter),
        start: size.start,
      }));
    }),
  ];
  const reading: Reading = {
    lang,
    family,
    maker,
    subjects: subjects.sort((a, b) => a.start - b.start).slice(0, MAX_SUBJECTS),
    series,
    facts: { ...facts, ...sizes[0]?.facts },
    loose: measures.loose,
    hasDuty: measures.hasDuty,
    wording: { cased, lower, rest: blank(cased, read), terms, allTerms, conditionTerms: worded.terms },
  };
  return subjects.length > 0 ? reading : withDescribedSubject(reading);
}

/** "The DEB of diameter 50 and lead 20", "an RB with a 150 mm bore". */
export function withDescribedSubject(reading: Reading): Reading {
  const { loose, maker } = reading;
  const [series, another] = reading.series;
  if (another && !isSizedByLead(another)) return reading;
  const facts = { ...reading.facts };
  const ofNuts = series ? isSizedByLead(series) : Boolean(facts.leadMm);
  if (ofNuts && !facts.nominalDiameterMm && loose[0] !== undefined) facts.nominalDiameterMm = [loose[0]];
  const isRing = !series && reading.family === "crossed-roller" && Boolean(facts.boreMm && facts.outerDiameterMm);
  if (series ? !hasSize(facts) : !isRing && !(facts.leadMm && facts.nominalDiameterMm)) return reading;
  const size = [facts.nominalDiameterMm, facts.leadMm, facts.boreMm, facts.outerDiameterMm].flatMap(
    (values) => values?.[0] ?? [],
  );
  const typed = [series?.name.toUpperCase(), size.join("x")].filter(Boolean).join(" ");
  const parts = partsOfSize(series, facts, maker);
  // The tolerance tables go by diameter, so they also serve a ring that is not in the catalogue.
  if (isRing && parts.length === 0) return reading;
  // A size that rules out none of the series is not its size.
  if (parts.length > 1 && parts.length === series?.parts.length) return reading;
  const subject = { typed, parts, isNamed: false, start: series?.start ?? 0 };
  return { ...reading, facts, subjects: [subject] };
}
