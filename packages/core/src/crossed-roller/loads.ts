import * as Q from "../quantities/index.ts";
import { checked } from "../quantities/quantity.ts";

/** Magnitudes of what a ring carries. */
export interface RingLoads {
  radialN: number;
  axialN: number;
  momentNm: number;
}

type LoadedRing = RingLoads & { pitchDiameterMm: number };

/** THK's Y₀. */
const STATIC_AXIAL_FACTOR = 0.44;

/** F_r + 2M / d_p, with the moment in N·mm. */
function radialShareN(ring: LoadedRing): number {
  const momentNmm = checked(Q.MOMENT, ring.momentNm) * 1000;
  return checked(Q.RADIAL, ring.radialN) + (2 * momentNmm) / checked(Q.PITCH_DIAMETER, ring.pitchDiameterMm);
}

/** P_c = X · (F_r + 2M / d_p) + Y · F_a. X and Y change where F_a passes 1.5 times the bracket, with no step. */
export function ringEquivalentLoadN(ring: LoadedRing): number {
  const radialN = radialShareN(ring);
  const axialN = checked(Q.AXIAL, ring.axialN);
  return axialN <= 1.5 * radialN ? radialN + 0.45 * axialN : 0.67 * (radialN + axialN);
}

/** P₀ = F_r + 2M / d_p + 0.44 · F_a. */
export function ringStaticLoadN(ring: LoadedRing): number {
  return radialShareN(ring) + STATIC_AXIAL_FACTOR * checked(Q.AXIAL, ring.axialN);
}

/** f_s = C₀ / P₀. Infinite without load. */
export function ringStaticSafety(input: { staticRatingN: number; staticLoadN: number }): number {
  return checked(Q.STATIC_RATING, input.staticRatingN) / checked(Q.STATIC_LOAD, input.staticLoadN);
}

/** M₀ = C₀ · d_p / 2 · 10⁻³. */
export function ringPermissibleMomentNm(ring: { staticRatingN: number; pitchDiameterMm: number }): number {
  return (checked(Q.STATIC_RATING, ring.staticRatingN) * checked(Q.PITCH_DIAMETER, ring.pitchDiameterMm)) / 2000;
}

/** F_a0 = C₀ / 0.44. */
export function ringPermissibleAxialN(ring: { staticRatingN: number }): number {
  return checked(Q.STATIC_RATING, ring.staticRatingN) / STATIC_AXIAL_FACTOR;
}
