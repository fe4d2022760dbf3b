import * as Q from "../quantities/index.ts";
import { checked, refuse } from "../quantities/quantity.ts";

interface LoadedShaft {
  contactDiameterMm: number;
  /** From the fixed bearing to the nut. */
  nutDistanceMm: number;
  /** HIWIN gives no figure; the default is NEFF's. */
  elasticModulusNPerMm2?: number;
}

interface TabulatedNut {
  tableStiffnessNPerUm: number;
  dynamicRatingN: number;
}

/** F 3.30, NEFF 16: 1 / R_bs = 1 / R_s + 1 / R_n. */
export function screwStiffnessNPerUm(input: { shaftStiffnessNPerUm: number; nutStiffnessNPerUm: number }): number {
  const shaft = checked(Q.SHAFT_STIFFNESS, input.shaftStiffnessNPerUm);
  return 1 / (1 / shaft + 1 / checked(Q.NUT_STIFFNESS, input.nutStiffnessNPerUm));
}

/** The screw, its bearings and the nut's mount as springs in series. A mount left out is rigid. */
export function totalStiffnessNPerUm(input: {
  screwStiffnessNPerUm: number;
  bearingStiffnessNPerUm: number;
  mountStiffnessNPerUm?: number;
}): number {
  const screw = checked(Q.SCREW_STIFFNESS, input.screwStiffnessNPerUm);
  const bearing = checked(Q.BEARING_STIFFNESS, input.bearingStiffnessNPerUm);
  return 1 / (1 / screw + 1 / bearing + 1 / checked(Q.MOUNT_STIFFNESS, input.mountStiffnessNPerUm));
}

/** F 3.31, one fixed end: R_s1 = π · d_c² · E / (4 · l₁ · 10³). */
export function shaftStiffnessNPerUm(shaft: LoadedShaft): number {
  const areaMm2 = (Math.PI * checked(Q.CONTACT_DIAMETER, shaft.contactDiameterMm) ** 2) / 4;
  const modulus = checked(Q.ELASTIC_MODULUS, shaft.elasticModulusNPerMm2);
  return (areaMm2 * modulus) / (checked(Q.NUT_DISTANCE, shaft.nutDistanceMm) * 1000);
}

/** F 3.32, both ends fixed: R_s2 = R_s1 · l₂ / (l₂ − l₁), least at mid-span. */
export function fixedShaftStiffnessNPerUm(shaft: LoadedShaft & { bearingSpanMm: number }): number {
  const oneEnd = shaftStiffnessNPerUm(shaft);
  const spanMm = checked(Q.BEARING_SPAN, shaft.bearingSpanMm);
  const { nutDistanceMm } = shaft;
  if (nutDistanceMm >= spanMm) refuse(Q.NUT_DISTANCE.key, `must be below bearingSpanMm (${spanMm} mm)`, nutDistanceMm);
  return (oneEnd * spanMm) / (spanMm - nutDistanceMm);
}

/** F 3.33: d_c = PCD − D_k · cos α. */
export function contactDiameterMm(input: {
  pitchDiameterMm: number;
  ballDiameterMm: number;
  contactAngleDeg?: number;
}): number {
  const angleRad = (checked(Q.CONTACT_ANGLE, input.contactAngleDeg) * Math.PI) / 180;
  const pitchMm = checked(Q.PITCH_DIAMETER, input.pitchDiameterMm);
  const ballMm = checked(Q.BALL_DIAMETER, input.ballDiameterMm);
  if (ballMm >= pitchMm) refuse(Q.BALL_DIAMETER.key, `must be below pitchDiameterMm (${pitchMm} mm)`, ballMm);
  return pitchMm - ballMm * Math.cos(angleRad);
}

/** F 3.34: R_n = 0.8 · R · ∛(F_pr / (0.1 · C_dyn)). It only scales down: preload above 10 % earns nothing. */
export function preloadedNutStiffnessNPerUm(nut: TabulatedNut & { preloadN: number }): number {
  const ratio = checked(Q.PRELOAD, nut.preloadN) / (0.1 * checked(Q.DYNAMIC_RATING, nut.dynamicRatingN));
  return 0.8 * checked(Q.TABLE_STIFFNESS, nut.tableStiffnessNPerUm) * Math.cbrt(Math.min(1, ratio));
}

/** F 3.35: R_n = 0.8 · R · ∛(F_bm / (0.28 · C_dyn)). */
export function nutWithPlayStiffnessNPerUm(nut: TabulatedNut & { meanLoadN: number }): number {
  const ratio = checked(Q.MEAN_LOAD, nut.meanLoadN) / (0.28 * checked(Q.DYNAMIC_RATING, nut.dynamicRatingN));
  return 0.8 * checked(Q.TABLE_STIFFNESS, nut.tableStiffnessNPerUm) * Math.cbrt(ratio);
}

/** NEFF 15: R_tz ≈ 0.75 · R_z. */
export function neffNutStiffnessNPerUm(nut: { tableStiffnessNPerUm: number }): number {
  return 0.75 * checked(Q.TABLE_STIFFNESS, nut.tableStiffnessNPerUm);
}

/** NEFF 12: δ = |F| / R. */
export function deflectionUm(input: { forceN: number; stiffnessNPerUm: number }): number {
  return Math.abs(checked(Q.FORCE, input.forceN)) / checked(Q.STIFFNESS, input.stiffnessNPerUm);
}
