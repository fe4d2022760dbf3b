import * as Q from "../quantities/index.ts";
import { checkRows } from "../quantities/quantity.ts";
import { checkShares } from "./means.ts";

/** One stretch of a working cycle. The force's sign is its direction; the speed's sign is ignored. */
export interface Phase {
  forceN: number;
  speedMmS: number;
  timePercent: number;
}

/** What sizing needs to know of a cycle, whichever screw runs it. */
export interface DutyCycle {
  readonly meanSpeedMmS: number;
  /** Both maxima include dwells and phases that take no time. */
  readonly maxSpeedMmS: number;
  readonly maxForceN: number;
  /** Cubic means over the whole travel, without preload or load factor: positive forces, negative ones, and all. */
  readonly forwardLoadN: number;
  readonly backwardLoadN: number;
  readonly pooledLoadN: number;
  /** The phases that turn the screw, each with its fraction of all revolutions. */
  readonly turning: readonly { readonly forceN: number; readonly share: number }[];
}

/** Checks and sums a cycle once. A phase's share of the revolutions does not depend on the lead. */
export function dutyCycle(phases: readonly Phase[]): DutyCycle {
  checkRows("phases", phases, [Q.FORCE, Q.LINEAR_SPEED, Q.TIME_SHARE]);
  checkShares(phases);
  const totalTravel = phases.reduce((sum, phase) => sum + Math.abs(phase.speedMmS) * phase.timePercent, 0);
  const turning: { forceN: number; share: number }[] = [];
  let maxSpeedMmS = 0;
  let maxForceN = 0;
  let forwardCubes = 0;
  let backwardCubes = 0;
  for (const { forceN, speedMmS, timePercent } of phases) {
    maxSpeedMmS = Math.max(maxSpeedMmS, Math.abs(speedMmS));
    maxForceN = Math.max(maxForceN, Math.abs(forceN));
    const travel = Math.abs(speedMmS) * timePercent;
    if (travel === 0) continue;
    const share = travel / totalTravel;
    turning.push({ forceN, share });
    if (forceN > 0) forwardCubes += forceN ** 3 * share;
    else backwardCubes -= forceN ** 3 * share;
  }
  return {
    meanSpeedMmS: totalTravel / 100,
    maxSpeedMmS,
    maxForceN,
    forwardLoadN: Math.cbrt(forwardCubes),
    backwardLoadN: Math.cbrt(backwardCubes),
    pooledLoadN: Math.cbrt(forwardCubes + backwardCubes),
    turning,
  };
}
