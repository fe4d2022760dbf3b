import * as Q from "../quantities/index.ts";
import { checked } from "../quantities/quantity.ts";

const LIFT_OFF_RATIO = 2.8284271247461903; // 2^(3/2)

/** F 3.5: F_pr = f_pr / 100 · C_dyn. */
export function preloadN(input: { dynamicRatingN: number; preloadPercent: number }): number {
  return (checked(Q.PRELOAD_PERCENT, input.preloadPercent) / 100) * checked(Q.DYNAMIC_RATING, input.dynamicRatingN);
}

/** F 3.6: F_lim = 2^(3/2) · F_pr, the force that takes all preload off the far side of the nut. */
export function liftOffForceN(input: { preloadN: number }): number {
  return LIFT_OFF_RATIO * checked(Q.PRELOAD, input.preloadN);
}

/** F 3.7 without range checks, for loops over phases. Both branches meet at lift-off. */
export function loadedSideN(magnitudeN: number, preloadForceN: number): number {
  const liftOffN = LIFT_OFF_RATIO * preloadForceN;
  if (magnitudeN >= liftOffN) return magnitudeN;
  const base = 1 + magnitudeN / liftOffN;
  return Math.max(magnitudeN, base * Math.sqrt(base) * preloadForceN);
}

/** F 3.7: F_b = (1 + F / F_lim)^(3/2) · F_pr on the side that takes the force; F itself from lift-off on. */
export function loadWithPreloadN(input: { forceN: number; preloadN: number }): number {
  return loadedSideN(Math.abs(checked(Q.FORCE, input.forceN)), checked(Q.PRELOAD, input.preloadN));
}

/** HIWIN's flow chart: F_b − F stays on the other side; nothing from lift-off on. */
export function relievedSideLoadN(input: { forceN: number; preloadN: number }): number {
  return loadWithPreloadN(input) - Math.abs(input.forceN);
}

/** NEFF §5.1 advises a third of the mean load. */
export function neffPreloadN(input: { meanLoadN: number }): number {
  return checked(Q.MEAN_LOAD, input.meanLoadN) / 3;
}
