const NEWTONS_PER_KGF = 9.80665;

/** Each unit as [what it measures, its size in that quantity's first unit]. */
const UNITS: Record<string, [quantity: string, size: number]> = {
  N: ["force", 1],
  kN: ["force", 1000],
  daN: ["force", 10],
  kgf: ["force", NEWTONS_PER_KGF],
  "N/µm": ["stiffness", 1],
  "kN/µm": ["stiffness", 1000],
  "kgf/µm": ["stiffness", NEWTONS_PER_KGF],
  N·m: ["torque", 1],
  N·cm: ["torque", 0.01],
  N·mm: ["torque", 0.001],
  kgf·m: ["torque", NEWTONS_PER_KGF],
  kgf·cm: ["torque", NEWTONS_PER_KGF / 100],
  mm: ["length", 1],
  µm: ["length", 0.001],
  m: ["length", 1000],
  kg: ["mass", 1],
  g: ["mass", 0.001],
};

export function conversionFactor(printedUnit: string, unit: string | undefined): number {
  const from = UNITS[printedUnit];
  const to = UNITS[unit ?? ""];
  if (!from || !to || from[0] !== to[0]) throw new Error(`${printedUnit} does not convert to ${unit ?? "no unit"}`);
  return from[1] / to[1];
}
