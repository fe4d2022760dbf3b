import { ACCURACY } from "./entries/accuracy.ts";
import { CROSSED_ROLLER } from "./entries/crossed-roller.ts";
import { DRIVE } from "./entries/drive.ts";
import { LIFE } from "./entries/life.ts";
import { LIMITS } from "./entries/limits.ts";
import { LOADS } from "./entries/loads.ts";
import { MOTION } from "./entries/motion.ts";
import { STIFFNESS } from "./entries/stiffness.ts";
import { describe, type Entry } from "./entry.ts";
import type { Formula } from "./formula.ts";

export const ENTRIES: readonly Entry[] = [
  LOADS,
  LIFE,
  LIMITS,
  DRIVE,
  STIFFNESS,
  ACCURACY,
  MOTION,
  CROSSED_ROLLER,
].flat();

/** Every formula, as plain data. */
export const FORMULAS: readonly Formula[] = ENTRIES.map((entry) =>
  describe(entry, CROSSED_ROLLER.includes(entry) ? "crossed-roller" : "ball-screw"),
);

export function findFormula(id: string): Formula | undefined {
  return FORMULAS.find((formula) => formula.id === id);
}
