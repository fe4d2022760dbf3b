import { matchParts, type Part } from "@raceway/catalog";
import type { Lang } from "@raceway/core";
import { findNames } from "../../lookup/parts/names.ts";
import { narrow, partsOfSize } from "../../lookup/parts/resolve.ts";
import { findSeries } from "../../lookup/parts/series.ts";
import { findSizes } from "../../lookup/parts/sizes.ts";
import type { Fact } from "./facts.ts";
import { blankOut, type Span } from "./patterns.ts";

export interface NamedParts {
  /** The nuts or rings that the name can mean. */
  parts: Part[];
  /** Looks like a designation, but no catalogue has it. */
  unknown: string | undefined;
  /** The text without the designations, whose digits are no quantities. */
  rest: string;
}

const DESIGNATION =
  /(?<![a-z\d])(?:r[ubea] ?\d{2,6}(?!\d| ?(?:mm|n|kn)\b)|r ?\d{1,3}-\d{1,2}[a-z]\d[a-z\d-]*|(?<!\d ?)kg[fm][ -]?[dn]?[ -]?\d{4})/;
/** "A 1605 screw" is 16 mm with a lead of 5. */
const SIZE_CODE =
  /(?<![\d.,])(?:(?<=(?:screw|husillo|vite) )|(?=\d{4} (?:ball ?)?screw))(12|16|20|25|32|40|50|63)(0[245]|10)(?!\d| ?mm| ?n\b| ?rpm)/g;
const RING_OPTIONS = /(?<=#) ?(?:(?:uu|cc0|c1|c0(?! ?[=:]| ?(?:de |di |of )?\d)|pe?[2456])(?![a-z\d]) ?)+/g;

const isSized = ({ family }: Part): boolean => family === "ball-screw" || family === "crossed-roller";

/** "DEB 50x20", "R25 5K4": a size, with a series or a circuit code, and no whole designation. */
function bySize(text: string, cased: string, maker: string | undefined): { parts: Part[]; spans: Span[] } | undefined {
  const [series] = findSeries(text, cased).filter(
    ({ parts, start, name }) =>
      !(/^kg[fm]$/.test(name) && /\d ?$/.test(text.slice(0, start))) &&
      parts.some(({ family }) => family === "ball-screw"),
  );
  const [size] = findSizes(text, series !== undefined);
  if (!size?.facts.leadMm || !(series || size.facts.returnLetter)) return undefined;
  const parts = partsOfSize(series, size.facts, maker).filter(isSized);
  return parts.length > 0 ? { parts, spans: series ? [series, size] : [size] } : undefined;
}

export function partsIn(text: string, cased: string, maker: string | undefined): NamedParts {
  const names = findNames(text);
  const named = names.filter(({ parts }) => parts.some(isSized));
  // A support's letters stay, since "BK and BF" tells the mounting.
  const others = names.map(({ start, end }) => ({ start: start + text.slice(start, end).search(/\d|$/), end }));
  const sized = named.length > 0 ? undefined : bySize(text, cased, maker);
  const blanked = [...named, ...others, ...(sized?.spans ?? [])].reduce(blankOut, text);
  const unknown = DESIGNATION.exec(blanked)?.[0];
  const rest = blanked
    .replace(SIZE_CODE, (_, diameter: string, lead: string) => `${diameter}x${Number(lead)}`)
    .replace(DESIGNATION, (name) => "#".repeat(name.length))
    .replace(RING_OPTIONS, (options) => `${"#".repeat(options.length - 1)} `);
  return { parts: sized?.parts ?? named.flatMap(({ parts }) => narrow(parts.filter(isSized), {})), unknown, rest };
}

export function chosenParts(name: string | undefined): Part[] {
  return name === undefined ? [] : matchParts(name);
}

/** The parts of the site's makers and the stated process, the edition in the question's language first. */
export function rankParts(parts: Part[], lang: Lang, process: unknown, makers: string[] | undefined): Part[] {
  const offered = parts.filter(({ maker }) => !makers || makers.includes(maker));
  const made = offered.filter((part) => part.process === process);
  const rank = ({ source }: Part): number => Number(source.endsWith("-it") !== (lang === "it"));
  return (made.length > 0 ? made : offered).toSorted((first, second) => rank(first) - rank(second));
}

const PRINTED_KEYS =
  "dynamicRatingN staticRatingN leadMm rootDiameterMm nominalDiameterMm pitchDiameterMm ballDiameterMm process nutArrangement".split(
    " ",
  );

export function factsOfPart(part: Part): Fact[] {
  const cells = [
    ...PRINTED_KEYS.map((key) => [key, part[key]] as const),
    ["tableStiffnessNPerUm", part.stiffnessNPerUm] as const,
  ];
  return cells.flatMap(([key, value]): Fact[] =>
    typeof value === "number" || typeof value === "string" ? [{ key, value, origin: "part", readings: [] }] : [],
  );
}
