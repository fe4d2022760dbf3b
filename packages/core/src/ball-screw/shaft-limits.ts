import * as Q from "../quantities/index.ts";
import { checked, chosen } from "../quantities/quantity.ts";

interface Shaft {
  rootDiameterMm: number;
  unsupportedLengthMm: number;
  mounting: Q.Mounting;
}

/** F 3.25: F_k = 4.072 · 10⁵ · f_k · d_k⁴ / l_s². */
export function bucklingLoadN(shaft: Shaft): number {
  const diameterMm = checked(Q.ROOT_DIAMETER, shaft.rootDiameterMm);
  const ratio = (diameterMm * diameterMm) / checked(Q.UNSUPPORTED_LENGTH, shaft.unsupportedLengthMm);
  return 4.072e5 * chosen(Q.BUCKLING_MOUNTING, shaft.mounting) * ratio * ratio;
}

/** F 3.26: F_kmax = 0.5 · F_k. */
export function permissibleBucklingN(shaft: Shaft): number {
  return 0.5 * bucklingLoadN(shaft);
}

/** F 3.27: n_k = 2.71 · 10⁸ · f_n · d_k / l_s². */
export function criticalSpeedRpm(shaft: Shaft): number {
  const diameterMm = checked(Q.ROOT_DIAMETER, shaft.rootDiameterMm);
  const lengthMm = checked(Q.UNSUPPORTED_LENGTH, shaft.unsupportedLengthMm);
  return (2.71e8 * chosen(Q.SPEED_MOUNTING, shaft.mounting) * diameterMm) / (lengthMm * lengthMm);
}

/** F 3.28: n_kmax = 0.8 · n_k. */
export function permissibleSpeedRpm(shaft: Shaft): number {
  return 0.8 * criticalSpeedRpm(shaft);
}

/** NEFF 10: n_ad = 0.8 · n_cr · f_c, with n_cr and f_c read off NEFF's figures 11 and 12. */
export function neffPermissibleSpeedRpm(input: { chartSpeedRpm: number; supportFactor: number }): number {
  return 0.8 * checked(Q.CHART_SPEED, input.chartSpeedRpm) * checked(Q.SUPPORT_FACTOR, input.supportFactor);
}

/** NEFF 11: F_ad = 0.8 · F_ku · f_k, at most C₀, with F_ku and f_k read off NEFF's figures 13 and 14. */
export function neffPermissibleBucklingN(input: {
  chartLoadN: number;
  supportFactor: number;
  staticRatingN: number;
}): number {
  const columnN = 0.8 * checked(Q.CHART_LOAD, input.chartLoadN) * checked(Q.SUPPORT_FACTOR, input.supportFactor);
  return Math.min(columnN, checked(Q.STATIC_RATING, input.staticRatingN));
}
