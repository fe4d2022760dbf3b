import * as Q from "../quantities/index.ts";
import { checked, checkRows, refuse } from "../quantities/quantity.ts";

/** Lets three shares of 33.3 % through. */
const SHARE_TOLERANCE_PERCENT = 0.100001;

export function checkShares(phases: readonly { timePercent: number }[]): void {
  const total = phases.reduce((sum, phase) => sum + phase.timePercent, 0);
  if (Math.abs(total - 100) <= SHARE_TOLERANCE_PERCENT) return;
  refuse("phases", "must have time shares that sum to 100 %", Number(total.toFixed(6)));
}

/** F 3.4, NEFF 4: n_m = Σ n_i · t_i / 100. */
export function meanSpeedRpm({ phases }: { phases: readonly { speedRpm: number; timePercent: number }[] }): number {
  checkRows("phases", phases, [Q.SPEED, Q.TIME_SHARE]);
  checkShares(phases);
  return phases.reduce((sum, phase) => sum + phase.speedRpm * phase.timePercent, 0) / 100;
}

/** F 3.8, NEFF 5: F_m = f_p · ∛(Σ F_i³ · t_i / 100). Signs are ignored. */
export function meanLoadAtConstantSpeedN(input: {
  phases: readonly { forceN: number; timePercent: number }[];
  loadFactor?: number;
}): number {
  checkRows("phases", input.phases, [Q.FORCE, Q.TIME_SHARE]);
  return meanLoadN({ ...input, phases: input.phases.map((phase) => ({ ...phase, speedRpm: 1 })) });
}

/**
 * F 3.9, NEFF 6: F_m = f_p · ∛(Σ F_i³ · n_i / n_m · t_i / 100); 0 for a screw that never turns.
 * Signs are ignored: `ballScrewLife` is the one that keeps the two directions apart.
 */
export function meanLoadN(input: {
  phases: readonly { forceN: number; speedRpm: number; timePercent: number }[];
  loadFactor?: number;
}): number {
  checkRows("phases", input.phases, [Q.FORCE, Q.SPEED, Q.TIME_SHARE]);
  checkShares(input.phases);
  let turns = 0;
  let cubes = 0;
  for (const { forceN, speedRpm, timePercent } of input.phases) {
    turns += speedRpm * timePercent;
    cubes += Math.abs(forceN) ** 3 * (speedRpm * timePercent);
  }
  return checked(Q.LOAD_FACTOR, input.loadFactor) * (turns > 0 ? Math.cbrt(cubes / turns) : 0);
}
