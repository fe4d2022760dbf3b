import * as Q from "../quantities/index.ts";
import { checked } from "../quantities/quantity.ts";

/** n = 60 · |v| / P. */
export function screwSpeedRpm(input: { speedMmS: number; leadMm: number }): number {
  return (60 * Math.abs(checked(Q.LINEAR_SPEED, input.speedMmS))) / checked(Q.LEAD, input.leadMm);
}

/** v = n · P / 60. */
export function linearSpeedMmS(input: { speedRpm: number; leadMm: number }): number {
  return (checked(Q.SPEED, input.speedRpm) * checked(Q.LEAD, input.leadMm)) / 60;
}

/** Step 2 of HIWIN's selection table: the smallest lead that reaches a speed, P = 60 · |v_max| / n_max. */
export function requiredLeadMm(input: { speedMmS: number; maxSpeedRpm: number }): number {
  return (60 * Math.abs(checked(Q.LINEAR_SPEED, input.speedMmS))) / checked(Q.MAX_SPEED, input.maxSpeedRpm);
}

/** F 3.29: D_N = d_s · n_max, in mm·rpm. */
export function dn(input: { nominalDiameterMm: number; speedRpm: number }): number {
  return checked(Q.NOMINAL_DIAMETER, input.nominalDiameterMm) * checked(Q.SPEED, input.speedRpm);
}
