import type { Cell } from "../../src/tables/table.ts";

/** Rolled shafts run up to 5 % under their nominal size, and the groove is a little deeper than the ball. */
export function estimateRootDiameterMm(nut: Record<string, Cell | undefined>): number {
  const nominalMm = Number(nut.nominalDiameterMm);
  const ballMm = typeof nut.ballDiameterMm === "number" ? nut.ballDiameterMm : 0.25 * nominalMm;
  return Math.floor((0.95 * nominalMm - 1.1 * ballMm) * 10) / 10;
}
