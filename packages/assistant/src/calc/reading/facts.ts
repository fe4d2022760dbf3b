import type { Family } from "../../language/product.ts";
import { choicesIn } from "./choices.ts";
import { massesOf, phasesOf } from "./lists.ts";
import { type Reading, recast } from "./readings.ts";
import { dimensionOf } from "./units.ts";

export type Row = Record<string, number>;
export type Value = number | string | Row[];

export interface Fact {
  key: string;
  value: Value;
  origin: "figure" | "words" | "part";
  /** The figures that it was read from. */
  readings: Reading[];
}

export interface Statement {
  facts: Map<string, Fact>;
  /** Second values for one role, and figures whose role nothing tells. */
  strays: Reading[];
}

export function factOf(key: string, reading: Reading): Fact {
  return { key, value: reading.value, origin: "figure", readings: [reading] };
}

/** Roles that depend on what else the question holds. */
function settle(
  readings: Reading[],
  choices: Map<string, unknown>,
  family: Family | undefined,
  wantsMass: boolean,
  text: string,
): Reading[] {
  const has = (key: string): boolean => choices.has(key) || readings.some((reading) => reading.key === key);
  const isRing = family === "crossed-roller";
  const moves = ["inclineDeg", "accelerationMmS2", "frictionCoefficient"].some(has) || wantsMass;
  const hasOtherLoad = [
    "forceN",
    "axialN",
    "radialN",
    "momentNm",
    "averageLoadN",
    "staticLoadN",
    "equivalentLoadN",
  ].some(has);
  const keyOf = ({ key, cue, quantity, value }: Reading): string | undefined => {
    const isKilos = dimensionOf(quantity.unit) === "mass";
    if (key === "restingN")
      return has("staticRatingN") || (!hasOtherLoad && isRing && !has("pitchDiameterMm")) ? "forceN" : "staticRatingN";
    if (key === "anyFactor" && /\bc ?0\b|static|standstill|parad[oa]|da ferm[oa]/.test(text)) return "safetyFactor";
    if (key === "forceN" && isKilos && (moves || isRing)) return "massKg";
    if (key === "massKg" && !cue && !moves && !isRing) return "forceN";
    if (key === "equivalentLoadN" && !isRing) return "averageLoadN";
    if (key === "leadMm" && isRing) return "pitchDiameterMm";
    if (key === "boreMm" && family === "ball-screw") return "rootDiameterMm";
    if (key === "outerDiameterMm" && family === "ball-screw") return "nominalDiameterMm";
    if (/^n[12]$/.test(cue?.word ?? "") && has("timePercent")) return "speedRpm";
    if (key === "loadPercentOfRating" && /pre-?load|precar/.test(text)) return "preloadPercent";
    if (key === "timePercent" && value >= 90 && /reliab|fiabil|affidab/.test(text) && !has("reliabilityPercent"))
      return "reliabilityPercent";
    if (key === "axialN" && !isRing) return "forceN";
    if (key === "momentNm" && !isRing) return "torqueNm";
    if (key === "torqueNm" && isRing) return "momentNm";
    if (key === "overhangMm" && !isRing) return "unsupportedLengthMm";
    if (key === "speedRpm" && has("swingDeg") && !has("swingsPerMin")) return "swingsPerMin";
    if (key === "forceN" && isRing && /thrust|empuj|spint/.test(cue?.word ?? "")) return "axialN";
    if (key === "forceN" && !isRing && moves && !wantsMass && has("massKg")) return "processForceN";
    if (key === "machineHoursH" && !has("screwHoursH")) return "targetLifeH";
    if (key === "screwHoursH" && !has("machineHoursH") && !has("targetLifeH")) return "targetLifeH";
    if (key === "targetLifeH" && has("screwHoursH") && !has("machineHoursH")) return "machineHoursH";
    return key;
  };
  return readings.map((reading) => {
    const key = keyOf(reading);
    return (key !== reading.key && key && recast(reading, key)) || reading;
  });
}

/** Two values that are the ends of one change, or a change from the usual 90 % reliability. */
function pairsOf(readings: Reading[], text: string, isThermal: boolean): Fact[] {
  const keyed = (...keys: string[]): Reading[] => readings.filter(({ key }) => key && keys.includes(key));
  const pairs: Fact[] = [];
  const [cold, warm, ...more] = keyed("temperatureRiseK", "temperatureC");
  if (isThermal && cold && warm && more.length === 0 && !(cold.cue && warm.cue && cold.key !== warm.key)) {
    const value = Number(Math.abs(warm.value - cold.value).toPrecision(12));
    pairs.push({ key: "temperatureRiseK", value, origin: "figure", readings: [cold, warm] });
  }
  const [start, end, ...others] = keyed("speedRpm");
  if (
    start &&
    end &&
    others.length === 0 &&
    /^ (?:a|to|hasta|fino a) $/.test(text.slice(start.quantity.end, end.quantity.start))
  ) {
    pairs.push(factOf("startSpeedRpm", start), factOf("speedRpm", end));
  }
  const shares = keyed("reliabilityPercent", "timePercent");
  const [usual, asked] = [shares.find(({ value }) => value === 90), shares.find(({ value }) => value > 90)];
  if (shares.length === 2 && usual && asked) pairs.push({ ...factOf("reliabilityPercent", asked), readings: shares });
  return pairs;
}

/** Turns a question's readings into one value per role. */
export function statementOf(
  text: string,
  found: Reading[],
  { family, isThermal, wantsMass }: { family: Family | undefined; isThermal: boolean; wantsMass: boolean },
): Statement {
  const choices = choicesIn(text);
  const readings = settle(found, choices, family, wantsMass, text);
  const facts = new Map<string, Fact>();
  for (const [key, value] of choices) facts.set(key, { key, value, origin: "words", readings: [] });
  const grouped = pairsOf(readings, text, isThermal);
  const isFree = (reading: Reading): boolean => !grouped.some((fact) => fact.readings.includes(reading));
  const list = family === "crossed-roller" ? massesOf(readings) : phasesOf(readings.filter(isFree), text);
  if (list) grouped.push(list);
  for (const fact of grouped) facts.set(fact.key, fact);

  const strays: Reading[] = [];
  for (const reading of readings.filter(isFree)) {
    const alone = (reading.key === "timePercent" && recast(reading, "utilisationFactor")) || reading;
    const isRunningShare = /^ (?:of the|of|del) (?:machine )?(?:time|tiempo|tempo)/.test(
      text.slice(reading.quantity.end),
    );
    const { key } = alone === reading || isRunningShare ? alone : { key: undefined };
    const earlier = key === undefined ? undefined : facts.get(key);
    if (key === undefined) strays.push({ ...reading, key });
    else if (earlier?.origin !== "figure") facts.set(key, factOf(key, alone));
    else if (earlier.value !== alone.value) strays.push(alone);
  }
  return { facts, strays };
}
