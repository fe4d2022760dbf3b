import { expect, it } from "vitest";
import { errorsOf } from "../../test/support.ts";
import { evaluateFormula } from "./index.ts";

it("reports the defaults that it assumed", () => {
  expect(evaluateFormula("driveTorqueNm", { forceN: 5000, leadMm: 10 })).toMatchObject({
    formula: { output: { symbol: "T_a", unit: "N·m" } },
    inputs: { forceN: 5000, leadMm: 10, efficiency: 0.9 },
    assumed: ["efficiency"],
  });
});

it("names every input at fault, with its value and limit", () => {
  expect(
    errorsOf(() => evaluateFormula("criticalSpeedRpm", { length: 5, rootDiameterMm: -20, mounting: "free" })),
  ).toEqual([
    { path: "length", message: "is not an input here; the inputs are rootDiameterMm, unsupportedLengthMm, mounting" },
    { path: "rootDiameterMm", message: "must be at least 0.001 mm, got -20" },
    { path: "unsupportedLengthMm", message: "is missing; it must be a number in mm" },
    {
      path: "mounting",
      message: 'must be one of fixed-fixed, fixed-supported, supported-supported, fixed-free, got "free"',
    },
  ]);
});

it.each([
  ["meanSpeedRpm", { phases: [{ speedRpm: 1, timePercent: 100, forceN: 1 }] }, "phases.0.forceN", "is not an input"],
  ["meanSpeedRpm", { phases: [null] }, "phases.0.speedRpm", "is missing"],
  ["meanSpeedRpm", { phases: [{ speedRpm: 1, timePercent: 90 }] }, "phases", "sum to 100 %, got 90"],
  ["rmsTorqueNm", { phases: [{ torqueNm: 1, durationS: 0 }] }, "phases", "more than 0 s"],
  ["utilisationFactor", { screwHoursH: 9, machineHoursH: 8 }, "screwHoursH", "(8 h), got 9"],
  ["contactDiameterMm", { pitchDiameterMm: 5, ballDiameterMm: 6 }, "ballDiameterMm", "(5 mm), got 6"],
  [
    "fixedShaftStiffnessNPerUm",
    { contactDiameterMm: 9, nutDistanceMm: 50, bearingSpanMm: 50 },
    "nutDistanceMm",
    "(50 mm), got 50",
  ],
  [
    "accelerationTimeS",
    { inertiaKgM2: 1, ratedTorqueNm: 2, loadTorqueNm: 2, speedRpm: 9 },
    "ratedTorqueNm",
    "(2 N·m), got 2",
  ],
  ["toString", {}, "id", "must name a formula"],
  ["dn", null, "inputs", "must be an object"],
])("refuses %s of %j", (id, inputs, path, cause) => {
  expect(errorsOf(() => evaluateFormula(id, inputs))).toEqual([{ path, message: expect.stringContaining(cause) }]);
});
