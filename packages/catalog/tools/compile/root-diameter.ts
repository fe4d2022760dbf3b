/** A ground shaft's root lies at most 0.1 mm under nominal less ball; other shafts also run up to 1 mm undersize. */
const GROUND_ALLOWANCE_MM = 0.2;
const OTHER_ALLOWANCE_MM = 1.1;
/** The largest balls in any table, against the lead and the nominal diameter. */
const MAX_BALL_PER_LEAD = 0.8;
const MAX_BALL_PER_DIAMETER = 0.26;

/** Errs small, which lowers the permissible speed and buckling load. */
export function estimateRootDiameterMm(nut: Record<string, unknown>): number {
  const nominalMm = Number(nut.nominalDiameterMm);
  const ballMm =
    typeof nut.ballDiameterMm === "number"
      ? nut.ballDiameterMm
      : Math.min(MAX_BALL_PER_LEAD * Number(nut.leadMm), MAX_BALL_PER_DIAMETER * nominalMm);
  const allowanceMm =
    nut.process === "ground" && ballMm === nut.ballDiameterMm ? GROUND_ALLOWANCE_MM : OTHER_ALLOWANCE_MM;
  return Math.floor((nominalMm - ballMm - allowanceMm) * 10 + 1e-9) / 10;
}
