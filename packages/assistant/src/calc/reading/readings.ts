import type { Lang } from "@raceway/core";
import type { Family } from "../../language/product.ts";
import { type Cue, cuesOf, isUsual, readingsAs } from "./assign.ts";
import { type Quantity, quantitiesIn } from "./quantities.ts";
import { findRole } from "./roles.ts";
import { dimensionOf } from "./units.ts";

/** A quantity with the part that it plays in the question. */
export interface Reading {
  quantity: Quantity;
  /** As typed, for showing it back. */
  typed: string;
  /** Undefined where nothing tells what it is. */
  key: string | undefined;
  /** In the role's unit. */
  value: number;
  cue: Cue | undefined;
  /** The digits could have been read another way, so the answer says how they were. */
  isDoubtful: boolean;
}

/** What the rest of the question says about quantities that have no name beside them. */
export interface Setting {
  lang: Lang;
  family: Family | undefined;
  isThermal: boolean;
}

const BY_DIMENSION: Record<string, string> = {
  force: "forceN",
  mass: "massKg",
  speed: "speedMmS",
  acceleration: "accelerationMmS2",
  rotation: "speedRpm",
  frequency: "swingsPerMin",
  lead: "leadMm",
  variation: "variationPer300Um",
  stiffness: "stiffnessNPerUm",
  inertia: "inertiaKgM2",
  modulus: "elasticModulusNPerMm2",
  hardness: "hardnessHrc",
  share: "timePercent",
  shift: "hoursPerDay",
  "spin-up": "angularAccelerationRadS2",
};
const SHORTEST_SHAFT_MM = 130;
const FASTEST_RPM = 20_000;

function unnamedKey(quantity: Quantity, { family, isThermal }: Setting, text: string): string | undefined {
  const { unit, readings } = quantity;
  const largest = Math.max(...readings.map(Math.abs));
  const isRing = family === "crossed-roller";
  switch (dimensionOf(unit)) {
    case "length":
      if (unit === "km") return "lifeKm";
      // The only length in a DN value is the diameter.
      if (unit === "mm" && largest < SHORTEST_SHAFT_MM && /\bdn\b/.test(text)) return "nominalDiameterMm";
      return unit === "m" || unit === "cm" || (unit !== "µm" && largest >= SHORTEST_SHAFT_MM) ? "lengthMm" : undefined;
    case "torque":
      return isRing ? "momentNm" : "torqueNm";
    case "time":
      return unit === "h" ? "targetLifeH" : "accelerationTimeS";
    case "count":
      return largest > FASTEST_RPM ? "lifeRev" : "speedRpm";
    case "temperature":
      return isThermal ? "temperatureRiseK" : "temperatureC";
    case "angle":
      return isThermal ? "temperatureRiseK" : isRing ? "swingDeg" : undefined;
    default:
      return BY_DIMENSION[dimensionOf(unit)];
  }
}

/** The reading under another role, or undefined where its unit does not suit that role. */
export function recast(reading: Reading, key: string): Reading | undefined {
  const role = findRole(key);
  const values = role ? readingsAs(reading.quantity, role) : [];
  const [first] = values;
  if (!role || first === undefined) return undefined;
  const usual = values.filter((value) => isUsual(value, role));
  const value = usual[0] ?? first;
  return { ...reading, key, value, isDoubtful: values.length > 1 && (usual.length !== 1 || value !== first) };
}

const LIST_JOINT = /^ ?(?:[,/;]|,? ?(?:y|and|e|a|to|al|hasta|ai)) ?$/;

/** In "2, 5 and 8 kN" and "from 20 to 35 °C" the last unit serves them all. */
function shareUnits(
  text: string,
  quantities: Quantity[],
  cues: (Cue | undefined)[],
  shorthand: Map<number, string>,
): void {
  for (let index = quantities.length - 2; index >= 0; index--) {
    const [quantity, next] = [quantities[index], quantities[index + 1]];
    if (!quantity || !next || quantity.unit !== "" || !LIST_JOINT.test(text.slice(quantity.end, next.start))) continue;
    if (shorthand.has(index)) continue;
    // In "50 % at 600 and 30 % at 1500" the shares have their sign, so the 600 is not one of them.
    if (next.unit === "%" && quantities.slice(0, index).some(({ unit }) => unit === "%")) continue;
    const named = cues[index]?.role;
    if (!named || (named.isGeneral && named.unit !== "mm" && readingsAs(next, named).length > 0))
      quantity.unit = next.unit;
  }
}

const FROM =
  /\b(?:from|between|desde|entre|dai|tra|fra|(?:pasa|passa|va|sube|sale) d[ea])(?: (?:about|los|unos|i|circa))? $/;
/** Before a temperature, the bare preposition is enough. */
const FROM_DEGREES = /\bd[ea](?: los| unos| circa)? $/;
const TO = /^[a-z' ,]{0,40} (?:to|and|a|hasta|y|ai|e)(?: (?:about|los|unos|i|circa))? $/;

/** In "from 15 at dawn to 26 °C" one end's unit serves the other, so neither end is taken for the whole change. */
function shareRangeUnits(text: string, quantities: Quantity[], cues: (Cue | undefined)[]): void {
  quantities.forEach((from, index) => {
    const to = quantities[index + 1];
    if (!to || (from.unit === "") === (to.unit === "") || !TO.test(text.slice(from.end, to.start))) return;
    const [bare, unit, cue] = from.unit === "" ? [from, to.unit, cues[index]] : [to, from.unit, cues[index + 1]];
    const before = text.slice(0, from.start);
    const isDegrees = /^(?:temperature|angle)$/.test(dimensionOf(unit));
    if (!cue && (FROM.test(before) || (isDegrees && FROM_DEGREES.test(before)))) bare.unit = unit;
  });
}

/** "25x10" is diameter and lead; a third figure is the length, and "2:1" a gear ratio. */
function shorthandKeys(text: string, quantities: Quantity[]): Map<number, string> {
  const keys = new Map<number, string>();
  quantities.forEach(({ end, unit, readings: [value = 0] }, index) => {
    const next = quantities[index + 1];
    const joint = next && unit === "" ? text.slice(end, next.start).trim() : "";
    if (joint === ":" && next?.readings[0] === 1) keys.set(index, "gearRatio").set(index + 1, "");
    if (joint === ":" && value === 1 && next?.unit === "") keys.set(index, "").set(index + 1, "gearRatio");
    if (joint !== "x" || !next || !["", "mm"].includes(next.unit)) return;
    if (!keys.has(index)) keys.set(index, "nominalDiameterMm");
    keys.set(index + 1, (next.readings[0] ?? 0) < SHORTEST_SHAFT_MM ? "leadMm" : "lengthMm");
  });
  return keys;
}

/** Every quantity of a prepared text, each with its role where the words or the unit tell it. */
export function readingsIn(text: string, setting: Setting): Reading[] {
  const quantities = quantitiesIn(text, setting.lang);
  const shorthand = shorthandKeys(text, quantities);
  const cues = cuesOf(text, quantities);
  shareUnits(text, quantities, cues, shorthand);
  shareRangeUnits(text, quantities, cues);
  return quantities.flatMap((quantity, index) => {
    const cue = shorthand.has(index) ? undefined : cues[index];
    const key = shorthand.get(index) ?? cue?.role.key ?? unnamedKey(quantity, setting, text);
    const typed = text.slice(quantity.start, quantity.end);
    const unnamed = { quantity, typed, cue, key: undefined, value: quantity.readings[0] ?? 0, isDoubtful: false };
    const reading = (key && recast(unnamed, key)) || unnamed;
    // THK's swing angle runs from one end to the other.
    const isHalfSwing =
      reading.key === "swingDeg" &&
      /(?:±|\+ ?\/? ?-) ?$/.test(text.slice(Math.max(0, quantity.start - 6), quantity.start));
    return key === "" ? [] : [isHalfSwing ? { ...reading, value: 2 * Math.abs(reading.value) } : reading];
  });
}
