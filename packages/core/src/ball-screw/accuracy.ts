import * as Q from "../quantities/index.ts";
import { checked, chosen } from "../quantities/quantity.ts";

interface NeffThread {
  lengthMm: number;
  /** 5, 10, 25 or 50. */
  accuracyGrade: number;
}

/** v_300p, the travel variation that a HIWIN class (T0 to T5, T7, T10) allows over any 300 mm. */
export function classVariationUm(input: { toleranceClass: string }): number {
  return chosen(Q.TOLERANCE_CLASS, input.toleranceClass);
}

/** F 3.1: e_p = ± l_u / 300 · v_300p, for rolled screws. Peeled and ground ones have a table instead. */
export function leadErrorUm(input: { travelMm: number; variationPer300Um: number }): number {
  return (checked(Q.TRAVEL, input.travelMm) / 300) * checked(Q.VARIATION, input.variationPer300Um);
}

/** NEFF figure 6: ΔP_ges = ΔP_300 · (L / 300)^0.8. */
export function neffLeadToleranceUm(thread: NeffThread): number {
  return chosen(Q.ACCURACY_GRADE, thread.accuracyGrade) * (checked(Q.LENGTH, thread.lengthMm) / 300) ** 0.8;
}

/** NEFF figure 6: ΔP_B = ΔP_300 · (L / 300)^0.6. */
export function neffLeadBandUm(thread: NeffThread): number {
  return chosen(Q.ACCURACY_GRADE, thread.accuracyGrade) * (checked(Q.LENGTH, thread.lengthMm) / 300) ** 0.6;
}

/** F 3.36: ΔL = 11.6 · 10⁻⁶ · ΔT · l, over the whole shaft with its ends. */
export function thermalGrowthMm(input: { temperatureRiseK: number; lengthMm: number }): number {
  return 11.6e-6 * checked(Q.TEMPERATURE_RISE, input.temperatureRiseK) * checked(Q.LENGTH, input.lengthMm);
}
