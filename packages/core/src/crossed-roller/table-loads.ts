import * as Q from "../quantities/index.ts";
import { checked, checkRows } from "../quantities/quantity.ts";
import type { RingLoads } from "./loads.ts";

/** As THK's examples round it, so that their figures come out to the last digit. */
const GRAVITY_M_S2 = 9.807;

/**
 * THK's horizontal table. Each mass sits `radiusMm` off the axis and `heightMm` above the ring.
 * All offsets are taken to the same side, which is the worst case.
 */
export function horizontalTableLoads(table: {
  masses: readonly { massKg: number; radiusMm: number; heightMm: number }[];
  speedRpm: number;
}): RingLoads {
  checkRows("masses", table.masses, [Q.MASS, Q.RADIUS, Q.HEIGHT]);
  const speedRadS = (checked(Q.SPEED, table.speedRpm) * Math.PI) / 30;
  const loads: RingLoads = { radialN: 0, axialN: 0, momentNm: 0 };
  for (const { massKg, radiusMm, heightMm } of table.masses) {
    const weightN = massKg * GRAVITY_M_S2;
    const centrifugalN = massKg * (radiusMm / 1000) * speedRadS ** 2;
    loads.radialN += centrifugalN;
    loads.axialN += weightN;
    loads.momentNm += (weightN * radiusMm + centrifugalN * heightMm) / 1000;
  }
  return loads;
}

/** THK's vertical table: a balanced mass, and a force along its weight, each overhanging the ring. */
export function verticalTableLoads(table: {
  massKg: number;
  overhangMm: number;
  forceN?: number;
  forceOverhangMm?: number;
}): RingLoads {
  const weightN = checked(Q.MASS, table.massKg) * GRAVITY_M_S2;
  const forceN = checked(Q.TABLE_FORCE, table.forceN);
  const momentNmm =
    weightN * checked(Q.OVERHANG, table.overhangMm) + forceN * checked(Q.FORCE_OVERHANG, table.forceOverhangMm);
  return { radialN: weightN + forceN, axialN: 0, momentNm: momentNmm / 1000 };
}
