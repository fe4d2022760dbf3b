import type { Part } from "@raceway/catalog";
import { parts as allParts } from "@raceway/catalog/tables";
import { type Facts, holds } from "../read/facts.ts";
import { type SeriesMention, typeOf } from "./series.ts";

/** A part that differs in one of these is another part. */
const SIZE_KEYS = ["nominalDiameterMm", "leadMm", "circuits", "returnLetter", "boreMm", "outerDiameterMm", "widthMm"];
/** These only choose among the parts that a name covers. */
const CHOICE_KEYS = ["source", "process", "ballDiameterMm", "nutRole", "nutArrangement", "threadHand", "grade"];
/** What people mean when they do not say. */
const USUAL: Facts = { threadHand: ["right"], grade: ["standard"], holeVariant: ["standard"] };

function cellOf(part: Part, key: string): unknown {
  if (key === "returnLetter") return /\d([A-Z])\d/.exec(part.designation)?.[1];
  if (key === "threadHand") return part.threadHand ?? "right";
  if (key === "nominalDiameterMm") return part.nominalDiameterMm ?? part.screwDiameters;
  return key === "boreMm" ? (part.boreMm ?? part.coverBoreMm) : part[key];
}

const having = (parts: Part[], key: string, facts: Facts): Part[] =>
  parts.filter((part) => facts[key]?.some((value) => holds(cellOf(part, key), value)) ?? true);

const preferring = (parts: Part[], chosen: Part[]): Part[] => (chosen.length > 0 ? chosen : parts);

export function narrow(parts: Part[], facts: Facts): Part[] {
  const wanted = { ...USUAL, ...facts };
  return [...CHOICE_KEYS, "holeVariant"].reduce((left, key) => preferring(left, having(left, key, wanted)), parts);
}

export const hasSize = (facts: Facts): boolean => SIZE_KEYS.some((key) => key !== "circuits" && facts[key]);

/** The parts of a series, or the nuts of any, that have this size. */
export function partsOfSize(series: SeriesMention | undefined, facts: Facts, maker: string | undefined): Part[] {
  const sized = (pool: readonly Part[]): Part[] =>
    SIZE_KEYS.reduce(
      (left, key) => (facts[key] && left.some((part) => cellOf(part, key) != null) ? having(left, key, facts) : left),
      [...pool],
    );
  const family = facts.leadMm ? "ball-screw" : "crossed-roller";
  const ofFamily = (): Part[] =>
    allParts().filter(
      (part) =>
        (part.family === family || (maker && part.family === "shaft" && facts.leadMm)) &&
        (!maker || part.maker === maker),
    );
  if (!series) return narrow(sized(ofFamily()), facts);
  const own = sized(series.parts);
  // FSC is also how people shorten FSCDIN.
  const longer = series.name.length > 2 ? sized(ofFamily().filter((part) => typeOf(part).startsWith(series.name))) : [];
  const found = narrow([...new Set([...own, ...(own.length === 0 || facts.process ? longer : [])])], facts);
  return series.name === "rb" || !facts.returnLetter
    ? found
    : preferring(
        found,
        found.filter((part) => typeOf(part) === series.name),
      );
}

/** What all these parts have in common, as conditions for a reference table. */
export function factsOfParts(parts: Part[]): Facts {
  const facts: Facts = {};
  const keys =
    `nominalDiameterMm leadMm circuits nutArrangement process ballDiameterMm nutDiameterMm flangeDiameterMm boreMm
    outerDiameterMm pitchDiameterMm grade bearingSeries`.split(/\s+/);
  for (const key of keys) {
    const [value, other] = new Set(parts.map((part) => part[key]));
    if (other === undefined && (typeof value === "number" || typeof value === "string")) facts[key] = [value];
  }
  const each = (name: (part: Part) => string): string[] => [...new Set(parts.map(name))];
  const [first] = parts;
  if (first?.family === "crossed-roller") {
    facts.ringSeries = each((part) => part.series);
    if (first.series === "RU") facts.ringModel = each((part) => part.designation.replace(/ |[GX]$/g, ""));
    if (first.grade === "USP") facts.ringClasses = ["USP"];
  }
  if (first?.family === "ball-screw") facts.nutSeries = each((part) => part.series);
  if (first?.family === "support") {
    facts[first.supportRole === "fixed" ? "fixedSupport" : "floatingSupport"] = each((part) => part.designation);
    facts.shaftEndSeries = [/^[SW]/.exec(first.series)?.[0] ?? "E"];
    if (facts.boreMm) facts.shaftEndSize = facts.boreMm;
  }
  return facts;
}
