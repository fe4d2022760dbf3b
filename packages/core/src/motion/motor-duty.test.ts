import { expect, it } from "vitest";
import { errorsOf, expectNear } from "../../test/support.ts";
import { buildMotion, motorDuty } from "../index.ts";

// A weight of 1000 N on a lead of 10 mm a radian: 10 N·m at the screw without losses.
const lift = { massKg: 1000 / 9.806_65, strokeMm: 1000, speedMmS: 500, accelerationMmS2: 1000, inclineDeg: 90 };
const { phases } = buildMotion({ ...lift, dwellS: 2.5 });
const drive = { phases, leadMm: 20 * Math.PI, inertiaKgM2: 0.005, efficiency: 0.8, backEfficiency: 0.75 };

it("drives a geared lift up, brakes it down and holds it in the pauses", () => {
  const motor = motorDuty({ ...drive, bearingTorqueNm: 0.2, preloadTorqueNm: 0.3, driveTeeth: 20, drivenTeeth: 40 });
  // Up (12.5 + 0.5) / 2, down (7.5 − 0.5) / 2, held 7.5 / 2, and ± 0.005 · 200 rad/s² on the ramps.
  const expected = [7.5, 6.5, 5.5, 3.75, 2.5, 3.5, 4.5, 3.75];
  for (const [index, torqueNm] of expected.entries()) expectNear(motor.torquesNm[index], torqueNm);
  expectNear(motor.peakTorqueNm, 7.5);
  expectNear(motor.rmsTorqueNm, Math.sqrt((0.5 * 113 + 1.5 * 54.5 + 5 * 14.0625) / 10));
  expectNear(motor.maxSpeedRpm, 3000 / Math.PI);
});

it("refuses phases that carry no acceleration or duration", () => {
  const bare = [{ forceN: 1, speedMmS: 1, timePercent: 100 }];
  expect(errorsOf(() => motorDuty({ ...drive, phases: bare }))[0].path).toBe("phases.0.steadyForceN");
});
