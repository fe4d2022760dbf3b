import { refuse } from "../quantities/quantity.ts";

/** Also the newtons in one kgf. */
export const STANDARD_GRAVITY_M_S2 = 9.80665;

/** Each unit's dimension, and its size in the unit that the formulas use for that dimension. */
export const UNITS = {
  N: { dimension: "force", factor: 1 },
  kN: { dimension: "force", factor: 1000 },
  kgf: { dimension: "force", factor: STANDARD_GRAVITY_M_S2 },
  µm: { dimension: "length", factor: 0.001 },
  mm: { dimension: "length", factor: 1 },
  cm: { dimension: "length", factor: 10 },
  m: { dimension: "length", factor: 1000 },
  km: { dimension: "length", factor: 1e6 },
  "mm/s": { dimension: "speed", factor: 1 },
  "m/s": { dimension: "speed", factor: 1000 },
  "mm/min": { dimension: "speed", factor: 1 / 60 },
  "m/min": { dimension: "speed", factor: 1000 / 60 },
  "mm/s²": { dimension: "acceleration", factor: 1 },
  "m/s²": { dimension: "acceleration", factor: 1000 },
  rpm: { dimension: "rotation", factor: 1 },
  "rad/s": { dimension: "rotation", factor: 30 / Math.PI },
  "°": { dimension: "angle", factor: 1 },
  rad: { dimension: "angle", factor: 180 / Math.PI },
  N·m: { dimension: "torque", factor: 1 },
  kN·m: { dimension: "torque", factor: 1000 },
  N·cm: { dimension: "torque", factor: 0.01 },
  N·mm: { dimension: "torque", factor: 0.001 },
  kgf·m: { dimension: "torque", factor: STANDARD_GRAVITY_M_S2 },
  kgf·cm: { dimension: "torque", factor: STANDARD_GRAVITY_M_S2 / 100 },
  kgf·mm: { dimension: "torque", factor: STANDARD_GRAVITY_M_S2 / 1000 },
  g: { dimension: "mass", factor: 0.001 },
  kg: { dimension: "mass", factor: 1 },
  t: { dimension: "mass", factor: 1000 },
  ms: { dimension: "time", factor: 0.001 },
  s: { dimension: "time", factor: 1 },
  min: { dimension: "time", factor: 60 },
  h: { dimension: "time", factor: 3600 },
  W: { dimension: "power", factor: 0.001 },
  kW: { dimension: "power", factor: 1 },
  "N/µm": { dimension: "stiffness", factor: 1 },
  "kgf/µm": { dimension: "stiffness", factor: STANDARD_GRAVITY_M_S2 },
  "kg·m²": { dimension: "inertia", factor: 1 },
  "kg·cm²": { dimension: "inertia", factor: 1e-4 },
  "kgf·mm·s²": { dimension: "inertia", factor: STANDARD_GRAVITY_M_S2 / 1000 },
} as const;

export type Unit = keyof typeof UNITS;

function unitAt(path: string, unit: Unit): (typeof UNITS)[Unit] {
  if (!Object.hasOwn(UNITS, unit)) refuse(path, `must be one of ${Object.keys(UNITS).join(", ")}`, unit);
  return UNITS[unit];
}

/** Converts between two units of one dimension. */
export function convert(value: number, from: Unit, to: Unit): number {
  if (typeof value !== "number" || Number.isNaN(value)) refuse("value", "must be a number", value);
  const source = unitAt("from", from);
  const target = unitAt("to", to);
  if (source.dimension !== target.dimension) refuse("to", `must be a unit of ${source.dimension}, like ${from}`, to);
  return from === to ? value : (value * source.factor) / target.factor;
}
