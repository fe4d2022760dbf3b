import fc from "fast-check";
import { expect, it } from "vitest";
import { between, errorsOf, expectNear, SEEDED } from "../../test/support.ts";
import { buildMotion, dutyCycle } from "../index.ts";

const AXIS = { massKg: 100, strokeMm: 1000, speedMmS: 500, accelerationMmS2: 1000 };

function expectColumn({ phases }, key, expected) {
  expect(phases).toHaveLength(expected.length);
  for (const [index, value] of expected.entries()) expectNear(phases[index][key], value, 1e-7);
}

it("lifts, lowers and holds a weight, with no friction from it", () => {
  const motion = buildMotion({ ...AXIS, inclineDeg: 90, frictionCoefficient: 0.1, guideResistanceN: 20, dwellS: 2.5 });
  expect(motion).toMatchObject({ profile: "trapezoidal", peakSpeedMmS: 500, cycleTimeS: 10 });
  expectColumn(motion, "forceN", [1100.665, 1000.665, 900.665, 980.665, 860.665, 960.665, 1060.665, 980.665]);
  expectColumn(motion, "speedMmS", [250, 500, 250, 0, 250, 500, 250, 0]);
  expectColumn(motion, "timePercent", [5, 15, 5, 25, 5, 15, 5, 25]);
  expectColumn(motion, "accelerationMmS2", [1000, 0, -1000, 0, -1000, 0, 1000, 0]);
});

it("splits the weight on an incline", () => {
  // 490.3325 N along the axis, and 84.92808 N of friction from the 849.2808 N across it.
  const motion = buildMotion({ ...AXIS, inclineDeg: 30, frictionCoefficient: 0.1 });
  expectColumn(motion, "steadyForceN", [575.260_58, 575.260_58, 575.260_58, 405.404_42, 405.404_42, 405.404_42]);
});

it.each([
  [undefined, [300, -300]],
  ["forward", [300, 0]],
  ["backward", [0, -300]],
])("opposes travel with the process force on %s strokes", (processOn, forcesN) => {
  const { phases } = buildMotion({ ...AXIS, processForceN: 300, processOn });
  expect(phases.filter(({ kind }) => kind === "cruise").map(({ forceN }) => forceN)).toEqual(forcesN);
});

it("turns triangular when the stroke is short, and keeps the peak speed in the phases", () => {
  // 45 mm to reach 300 mm/s, and 15 mm to stop.
  const motion = buildMotion({ ...AXIS, strokeMm: 60, decelerationMmS2: 3000 });
  expect(motion.profile).toBe("triangular");
  expectColumn(motion, "durationS", [0.3, 0, 0.1, 0.3, 0, 0.1]);
  expectColumn(motion, "forceN", [100, 0, -300, -100, 0, 300]);
  const bare = motion.phases.map(({ forceN, speedMmS, timePercent }) => ({ forceN, speedMmS, timePercent }));
  expectNear(dutyCycle(bare).maxSpeedMmS, 300);
});

it("always travels the stroke twice, comes to rest and makes a valid duty cycle", () => {
  const wide = (min, max) => fc.oneof(fc.constantFrom(min, max), between(1, 5000));
  const axes = fc.record({
    massKg: wide(0, 1e7),
    strokeMm: wide(1e-3, 1e6),
    speedMmS: wide(1e-3, 1e9),
    accelerationMmS2: wide(1e-3, 1e7),
    decelerationMmS2: wide(1e-3, 1e7),
    inclineDeg: between(0, 90),
    frictionCoefficient: between(0, 2),
    guideResistanceN: wide(0, 1e11),
    processForceN: wide(0, 1e11),
    dwellS: wide(0, 1e9),
  });
  const property = fc.property(axes, (axis) => {
    const { phases, cycleTimeS, peakSpeedMmS } = buildMotion(axis);
    const duty = dutyCycle(phases);
    expectNear(duty.meanSpeedMmS * cycleTimeS, 2 * axis.strokeMm);
    expect(duty.maxSpeedMmS).toBeLessThanOrEqual(axis.speedMmS);
    expectNear(phases[0].accelerationMmS2 * phases[0].durationS, peakSpeedMmS);
    expectNear(phases[2].accelerationMmS2 * phases[2].durationS, -peakSpeedMmS);
  });
  fc.assert(property, SEEDED);
});

it.each([
  ["strokeMm", 0],
  ["speedMmS", 0],
  ["decelerationMmS2", null],
  ["inclineDeg", 91],
  ["processOn", "up"],
  ["massKg", undefined],
])("refuses %s = %s", (key, value) => {
  expect(errorsOf(() => buildMotion({ ...AXIS, [key]: value }))[0].path).toBe(key);
});
