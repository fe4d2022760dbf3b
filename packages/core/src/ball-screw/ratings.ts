import * as Q from "../quantities/index.ts";
import { checked } from "../quantities/quantity.ts";

/** F 3.3 solved for S₀ = C₀ / |F|. Infinite without load. */
export function staticSafety(input: { staticRatingN: number; forceN: number }): number {
  return checked(Q.STATIC_RATING, input.staticRatingN) / Math.abs(checked(Q.FORCE, input.forceN));
}

/** F 3.3 solved for F_amax = C₀ / S₀. */
export function permissibleStaticLoadN(input: { staticRatingN: number; staticSafety: number }): number {
  return checked(Q.STATIC_RATING, input.staticRatingN) / checked(Q.STATIC_SAFETY, input.staticSafety);
}

/** Ratings hold at 60 HRC, and a harder raceway adds nothing. */
function hardnessRatio(hardnessHrc: number): number {
  return Math.min(1, checked(Q.HARDNESS, hardnessHrc) / 60);
}

/** F 3.37: C₀′ = C₀ · (HRC / 60)³. */
export function hardnessStaticRatingN(input: { staticRatingN: number; hardnessHrc: number }): number {
  return checked(Q.STATIC_RATING, input.staticRatingN) * hardnessRatio(input.hardnessHrc) ** 3;
}

/** F 3.38: C′ = C_dyn · (HRC / 60)². */
export function hardnessDynamicRatingN(input: { dynamicRatingN: number; hardnessHrc: number }): number {
  return checked(Q.DYNAMIC_RATING, input.dynamicRatingN) * hardnessRatio(input.hardnessHrc) ** 2;
}
