import * as Q from "../quantities/index.ts";
import { checked, chosen, refuse } from "../quantities/quantity.ts";

/** F 3.10, NEFF 1: L = (C_dyn / F_m)³ · 10⁶. Infinite without load. */
export function lifeRev(input: { dynamicRatingN: number; meanLoadN: number }): number {
  const ratio = checked(Q.DYNAMIC_RATING, input.dynamicRatingN) / checked(Q.MEAN_LOAD, input.meanLoadN);
  return ratio * ratio * ratio * 1e6;
}

/** F 3.11: L = (L₁^(−10/9) + L₂^(−10/9))^(−9/10). */
export function combinedLifeRev(input: { forwardLifeRev: number; backwardLifeRev: number }): number {
  const forward = checked(Q.FORWARD_LIFE, input.forwardLifeRev);
  const backward = checked(Q.BACKWARD_LIFE, input.backwardLifeRev);
  // Factored around the shorter life, so that no power overflows and a one-way load is exact.
  const shorter = Math.min(forward, backward);
  const longer = Math.max(forward, backward);
  if (longer === Infinity || shorter === 0) return shorter;
  return shorter * (1 + (shorter / longer) ** (10 / 9)) ** -0.9;
}

/** Hours that so many revolutions last; infinite at a standstill. */
export function hoursFor(revolutions: number, speedRpm: number): number {
  return speedRpm > 0 ? revolutions / (60 * speedRpm) : Infinity;
}

/** F 3.12, NEFF 2: L_h = L / (60 · n_m · f_n). With NEFF's utilisation factor f_n these are the machine's hours. */
export function lifeH(input: { lifeRev: number; meanSpeedRpm: number; utilisationFactor?: number }): number {
  const speedRpm = checked(Q.MEAN_SPEED, input.meanSpeedRpm) * checked(Q.UTILISATION, input.utilisationFactor);
  return hoursFor(checked(Q.LIFE_REV, input.lifeRev), speedRpm);
}

/** The distance in F 3.13: L_km = L · P / 10⁶. */
export function lifeKm(input: { lifeRev: number; leadMm: number }): number {
  return (checked(Q.LIFE_REV, input.lifeRev) * checked(Q.LEAD, input.leadMm)) / 1e6;
}

/** F 3.13: L_h = L_km · 10⁶ / (P · 60 · n_m). */
export function lifeHFromKm(input: { lifeKm: number; leadMm: number; meanSpeedRpm: number }): number {
  const revolutions = (checked(Q.LIFE_KM, input.lifeKm) * 1e6) / checked(Q.LEAD, input.leadMm);
  return hoursFor(revolutions, checked(Q.MEAN_SPEED, input.meanSpeedRpm));
}

/** f_r of F 3.14. A reliability that HIWIN does not tabulate is refused, not interpolated. */
export function reliabilityFactor(input: { reliabilityPercent?: number }): number {
  return chosen(Q.RELIABILITY, input.reliabilityPercent);
}

/** F 3.14: L_m = L · f_r. */
export function reliableLifeRev(input: { lifeRev: number; reliabilityPercent?: number }): number {
  return checked(Q.LIFE_REV, input.lifeRev) * reliabilityFactor(input);
}

/** F 3.14: L_hm = L_h · f_r. */
export function reliableLifeH(input: { lifeH: number; reliabilityPercent?: number }): number {
  return checked(Q.LIFE_H, input.lifeH) * reliabilityFactor(input);
}

/** NEFF §4.2: f_n, the screw's running time over the machine's. */
export function utilisationFactor(input: { screwHoursH: number; machineHoursH: number }): number {
  const screwH = checked(Q.SCREW_HOURS, input.screwHoursH);
  const machineH = checked(Q.MACHINE_HOURS, input.machineHoursH);
  if (screwH > machineH) refuse(Q.SCREW_HOURS.key, `must be at most machineHoursH (${machineH} h)`, screwH);
  return screwH / machineH;
}

/** NEFF 3: C = 0.01 · ∛(L_h · F_m³ · n_m · f_n · 60). 0 without load or without motion. */
export function requiredRatingN(input: {
  lifeH: number;
  meanLoadN: number;
  meanSpeedRpm: number;
  utilisationFactor?: number;
}): number {
  const hours = checked(Q.LIFE_H, input.lifeH);
  const loadN = checked(Q.MEAN_LOAD, input.meanLoadN);
  const speedRpm = checked(Q.MEAN_SPEED, input.meanSpeedRpm) * checked(Q.UTILISATION, input.utilisationFactor);
  return loadN > 0 && speedRpm > 0 ? (loadN * Math.cbrt(hours * speedRpm * 60)) / 100 : 0;
}
