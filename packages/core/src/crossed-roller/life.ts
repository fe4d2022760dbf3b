import { hoursFor } from "../ball-screw/life.ts";
import * as Q from "../quantities/index.ts";
import { checked } from "../quantities/quantity.ts";

/** L = (f_t · C / (f_w · P_c))^(10/3) · 10⁶. Infinite without load. f_t is 1 below 80 °C; for more, ask THK. */
export function ringLifeRev(input: {
  dynamicRatingN: number;
  equivalentLoadN: number;
  loadFactor?: number;
  temperatureFactor?: number;
}): number {
  const ratingN =
    checked(Q.TEMPERATURE_FACTOR, input.temperatureFactor) * checked(Q.DYNAMIC_RATING, input.dynamicRatingN);
  const loadN = checked(Q.LOAD_FACTOR, input.loadFactor) * checked(Q.EQUIVALENT_LOAD, input.equivalentLoadN);
  return (ratingN / loadN) ** (10 / 3) * 1e6;
}

/** L_h = L / (60 · N). Infinite at a standstill. */
export function ringLifeH(input: { lifeRev: number; speedRpm: number }): number {
  return hoursFor(checked(Q.LIFE_REV, input.lifeRev), checked(Q.SPEED, input.speedRpm));
}

/** L_h = 360 · L / (2 · θ · n_o · 60), where one swing goes through θ and back. Infinite at a standstill. */
export function ringSwingLifeH(input: { lifeRev: number; swingDeg: number; swingsPerMin: number }): number {
  const speedRpm = (2 * checked(Q.SWING, input.swingDeg) * checked(Q.SWING_RATE, input.swingsPerMin)) / 360;
  return hoursFor(checked(Q.LIFE_REV, input.lifeRev), speedRpm);
}
