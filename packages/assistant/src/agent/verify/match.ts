import { STANDARD_GRAVITY_M_S2 } from "@raceway/core";
import type { Fact } from "./facts.ts";
import { type Figure, piecesOf } from "./read-figures.ts";
import type { Measure } from "./units.ts";

const FLOAT_NOISE = 1e-9;
/** A model that turns kilograms into newtons may take gravity as 9.8 or 10. */
const INPUT_SLACK = 0.025;

function valueIn(measure: Measure | undefined, fact: Fact): number | undefined {
  if (!measure) return fact.value;
  if (fact.measure?.dimension !== measure.dimension) return undefined;
  return (fact.value * fact.measure.factor) / measure.factor;
}

export const seriesOf = (code: string): string => /^[a-z]*/.exec(code)?.[0] ?? "";

/** The M10's torque does not support a sentence about the M8. */
function isForAnother({ label }: Fact, beside: string[], asked: string[]): boolean {
  if (label === undefined) return false;
  const kin = (codes: string[]): string[] => codes.filter((code) => seriesOf(code) === seriesOf(label));
  const named = kin(beside).length > 0 ? kin(beside) : kin(asked);
  const isSame = (a: string, b: string): boolean => a.startsWith(b) || b.startsWith(a);
  return named.length > 0 && !named.some((code) => isSame(piecesOf(code), piecesOf(label)));
}

/** Whether a figure is this fact, in the same unit or a converted one, exact or honestly rounded. */
export function supports(fact: Fact, figure: Figure, askedCodes: string[]): boolean {
  const value = figure.counts && fact.measure ? undefined : valueIn(figure.measure, fact);
  if (value === undefined) return false;
  // "3000 N" may stand for a force of -3000 N, but "20 °C" never for -20 °C.
  const sign = figure.sign ?? (value < 0 && figure.measure?.dimension !== "temperature" ? -1 : 1);
  const isNear = figure.readings.some(
    (reading) => Math.abs(sign * reading.value - value) <= reading.tolerance + FLOAT_NOISE * Math.abs(value),
  );
  return isNear && !isForAnother(fact, figure.label ? [figure.label] : (figure.beside ?? []), askedCodes);
}

/** Whether a model could have taken a tool's input from this fact. Users leave units out, and give loads in kilos. */
export function givesInput(fact: Fact, input: Fact): boolean {
  const isWeight = fact.measure?.dimension === "mass" && input.measure?.dimension === "force";
  const measure = isWeight
    ? { dimension: "force", factor: (fact.measure?.factor ?? 1) * STANDARD_GRAVITY_M_S2 }
    : fact.measure;
  const value = valueIn(measure && input.measure, { ...fact, measure });
  const slack = (isWeight ? INPUT_SLACK : INPUT_SLACK / 10) * Math.abs(input.value);
  return value !== undefined && Math.abs(Math.abs(value) - Math.abs(input.value)) <= slack;
}
