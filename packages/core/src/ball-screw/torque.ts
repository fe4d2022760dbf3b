import * as Q from "../quantities/index.ts";
import { checked } from "../quantities/quantity.ts";

interface Thrust {
  /** Its sign is ignored. */
  forceN: number;
  leadMm: number;
}

/** Direct drive when both are left out. */
export interface Gearing {
  driveTeeth?: number;
  drivenTeeth?: number;
}

/** N₁ / N₂: turns of the screw for one of the motor. */
export function gearRatio(gearing: Gearing): number {
  return checked(Q.DRIVE_TEETH, gearing.driveTeeth) / checked(Q.DRIVEN_TEETH, gearing.drivenTeeth);
}

/** P / (2000 · π): metres of travel for one radian, which is also N·m for each N without losses. */
export function metresPerRadian(leadMm: number): number {
  return checked(Q.LEAD, leadMm) / (2000 * Math.PI);
}

function losslessTorqueNm(thrust: Thrust): number {
  return Math.abs(checked(Q.FORCE, thrust.forceN)) * metresPerRadian(thrust.leadMm);
}

/** K_p of F 3.2: 1 / η₁ − η₂. */
export function preloadFriction(input: { efficiency?: number; backEfficiency?: number }): number {
  return 1 / checked(Q.EFFICIENCY, input.efficiency) - checked(Q.BACK_EFFICIENCY, input.backEfficiency);
}

/** F 3.2: T_d = K_p · F_pr · P / (2000 · π). */
export function preloadTorqueNm(input: { preloadN: number; leadMm: number; preloadFriction?: number }): number {
  const dragN = checked(Q.PRELOAD_FRICTION, input.preloadFriction) * checked(Q.PRELOAD, input.preloadN);
  return dragN * metresPerRadian(input.leadMm);
}

/** F 3.15: T_a = F_w · P / (2000 · π · η₁). */
export function driveTorqueNm(input: Thrust & { efficiency?: number }): number {
  return losslessTorqueNm(input) / checked(Q.EFFICIENCY, input.efficiency);
}

/** F 3.16: T_c = F_w · P · η₂ / (2000 · π), the torque with which a load turns the screw. */
export function backDriveTorqueNm(input: Thrust & { backEfficiency?: number }): number {
  return losslessTorqueNm(input) * checked(Q.BACK_EFFICIENCY, input.backEfficiency);
}

/** NEFF 7: M_a = F_max · P · S / (2000 · π · η). */
export function neffDriveTorqueNm(input: Thrust & { safetyFactor: number; efficiency?: number }): number {
  return driveTorqueNm(input) * checked(Q.SAFETY_FACTOR, input.safetyFactor);
}

/** NEFF 9: M′_a = F_a · P · S · η′ / (2000 · π). */
export function neffBackDriveTorqueNm(input: Thrust & { safetyFactor: number; backEfficiency?: number }): number {
  const backEfficiency = checked(Q.NEFF_BACK_EFFICIENCY, input.backEfficiency);
  return losslessTorqueNm(input) * checked(Q.SAFETY_FACTOR, input.safetyFactor) * backEfficiency;
}

/** F 3.17: T_M = (T_a + T_b + T_d) · N₁ / N₂, at constant speed. */
export function motorTorqueNm(
  input: Gearing & { driveTorqueNm: number; bearingTorqueNm?: number; preloadTorqueNm?: number },
): number {
  const dragNm = checked(Q.BEARING_TORQUE, input.bearingTorqueNm) + checked(Q.PRELOAD_TORQUE, input.preloadTorqueNm);
  return (checked(Q.DRIVE_TORQUE, input.driveTorqueNm) + dragNm) * gearRatio(input);
}

/** F 3.23, NEFF 8: P_A = S · |T| · n / 9550. */
export function powerKw(input: { torqueNm: number; speedRpm: number; safetyFactor?: number }): number {
  const torqueNm = Math.abs(checked(Q.TORQUE, input.torqueNm)) * checked(Q.POWER_SAFETY, input.safetyFactor);
  return (torqueNm * checked(Q.SPEED, input.speedRpm)) / 9550;
}
