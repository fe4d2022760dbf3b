import type { Part } from "@raceway/catalog";
import { parts as allParts } from "@raceway/catalog/tables";
import { answered, CERTAINTY, type Offer } from "../offer.ts";
import { asksAdvice, unexplained } from "../read/intent.ts";
import type { Reading } from "../read/reading.ts";
import { byEdition, labelOf } from "../say/cells.ts";
import { say } from "../say/phrases.ts";
import { askedColumns, isMeasure, keysOf } from "./asked.ts";
import { columnsOf, distinctParts, stateParts } from "./describe.ts";
import { listNames } from "./drafts.ts";
import { shortName } from "./names.ts";
import { narrow } from "./resolve.ts";

/** Superlatives, each with its direction and the column that it implies. */
const EXTREMES: [RegExp, 1 | -1, string?][] = [
  [/lightest|mas liger[oa]|piu legger[oa]/, -1, "massKg"],
  [/heaviest|mas pesad[oa]|piu pesante/, 1, "massKg"],
  [/fastest|mas rapid[oa]|piu veloce/, 1, "maxSpeedRpm"],
  [/strongest|mas (?:fuerte|resistente)|piu (?:forte|robust[oa])/, 1, "dynamicRatingN"],
  [/stiffest|mas rigid[oa]|piu rigid[oa]/, 1, "stiffnessNPerUm"],
  [/thinnest|narrowest|mas (?:estrech|delgad)[oa]|piu (?:sottile|strett[oa])/, -1, "widthMm"],
  [/shortest|mas cort[oa]|piu cort[oa]/, -1, "nutLengthMm"],
  [/smallest|lowest|mas (?:pequen|baj)[oa]|\bmenor\b|piu (?:piccol|bass)[oa]|\bminore\b/, -1],
  [/biggest|largest|highest|greatest|mas (?:grande|alt[oa])|\bmayor\b|piu (?:grande|gross[oa]|alt[oa])|maggiore/, 1],
];
const SIZE_KEYS = ["nominalDiameterMm", "boreMm", "coverBoreMm", "outerDiameterMm"];
const SHOWN_KEYS = [...SIZE_KEYS, "leadMm", "widthMm"];
const LISTING =
  /\b(?:sizes|models|list|tamanos|modelos|(?:que|cuales) medidas|lista|taglie|modelli|(?:che|quali) misure|elenco|(?:which|what) leads|que pasos|(?:quali|che) passi)\b/;
const MAX_SIZES = 60;
const MAX_TIES = 4;

function poolOf(reading: Reading, makers: string[] | undefined): { name: string; parts: Part[] } | undefined {
  const { series, subjects, family, maker, facts, wording } = reading;
  if (subjects.some(({ isNamed }) => isNamed)) return undefined;
  const ofMaker = maker === "neff" && /\b(?:nuts?|tuercas?|chiocciol)/.test(wording.lower);
  const all =
    family === "crossed-roller" || ofMaker
      ? allParts().filter((part) => part.family === family && (!maker || part.maker === maker))
      : [];
  const parts = narrow(
    subjects[0]?.parts ?? (series.length > 0 ? series.flatMap((mention) => mention.parts) : all),
    facts,
  ).filter((part) => !makers || makers.includes(part.maker));
  const name =
    subjects[0]?.typed ??
    (series[0] ? [...new Set(parts.map((part) => part.series))].join("/") : parts[0]?.maker.toUpperCase());
  return name && parts.length > 0 ? { name, parts } : undefined;
}

/** Questions about a whole series: its extremes and the sizes made. */
export function offerSurvey(reading: Reading, makers: string[] | undefined): Offer | undefined {
  const { wording, lang } = reading;
  const extreme = EXTREMES.find(([pattern]) => pattern.test(wording.lower));
  const cue = (extreme?.[0] ?? LISTING).exec(wording.lower);
  const pool =
    cue && !asksAdvice(wording) && !reading.hasDuty && !reading.facts.accuracyClass
      ? poolOf(reading, makers)
      : undefined;
  if (!cue || !pool) return undefined;
  const cueTerms = wording.terms.filter(({ start }) => start >= cue.index && start < cue.index + cue[0].length);
  const asked = askedColumns(wording, pool.parts, cueTerms).present;
  const stray = unexplained(wording, [...cueTerms, ...asked.flatMap(({ terms }) => terms)]).length;
  if (stray > 2 || (stray > 0 && reading.series.length === 0)) return undefined;
  const confidence = stray === 0 ? CERTAINTY.sure : CERTAINTY.likely;
  if (!extreme) {
    const citations = [...new Set(pool.parts.toSorted(byEdition).map(({ citation }) => citation))].slice(0, 4);
    const sizes = pool.parts.toSorted(
      (a, b) =>
        Number(a.nominalDiameterMm ?? a.boreMm) - Number(b.nominalDiameterMm ?? b.boreMm) ||
        Number(a.leadMm) - Number(b.leadMm),
    );
    const names = [
      ...new Set(sizes.map((part) => (part.leadMm ? `${part.nominalDiameterMm}×${part.leadMm}` : shortName(part)))),
    ];
    return {
      confidence,
      draft: () => answered([{ text: say("sizes", lang, pool.name, listNames(names, lang, MAX_SIZES)), citations }]),
    };
  }
  const own = columnsOf(pool.parts);
  const [, direction, implied] = extreme;
  const isNumeric = (key: string): boolean => pool.parts.some((part) => typeof part[key] === "number");
  const named = keysOf(
    asked.filter((match) => isMeasure(match) && (!match.isVague || match.terms[0]?.concept === "load")),
  );
  // "The largest RB, and its rating" ranks by size; "the highest rating" by the rating.
  const beside = keysOf(asked.filter(({ terms }) => terms.some(({ clause }) => clause === cueTerms[0]?.clause))).filter(
    (key) => named.includes(key),
  );
  const key = (implied ? [implied] : [...beside, ...SIZE_KEYS]).find(isNumeric);
  if (!key) return undefined;
  const best =
    Math.max(...pool.parts.flatMap((part) => (typeof part[key] === "number" ? [part[key] * direction] : []))) *
    direction;
  const winners = distinctParts(pool.parts.filter((part) => part[key] === best))
    .slice(0, MAX_TIES)
    .flat();
  const keys = [...new Set([key, ...named, ...SHOWN_KEYS.filter((each) => own.includes(each))])];
  const heading = { text: say(direction > 0 ? "highest" : "lowest", lang, labelOf(key, lang), pool.name) };
  return { confidence, draft: () => answered([heading, ...stateParts(winners, keys, lang)]) };
}
