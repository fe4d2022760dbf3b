import { UnknownPartError } from "@raceway/catalog";
import { InputError } from "@raceway/core";
import { describe, expect, it } from "vitest";
import { checkBallScrew, checkCrossedRoller, selectBallScrews, selectCrossedRollers } from "../index.ts";

const phase = { forceN: 1000, speedMmS: 100, timePercent: 100 };
const application = { phases: [phase], mounting: "fixed-supported", unsupportedLengthMm: 1000 };
const own = { nominalDiameterMm: 32, leadMm: 10, rootDiameterMm: 28, dynamicRatingN: 30_000, staticRatingN: 80_000 };
const motion = { massKg: 10, orientation: "horizontal", strokeMm: 100, speedMmS: 100, accelerationMmS2: 1000 };
const loads = { radialN: 1000, axialN: 0, momentNm: 10, speedRpm: 10 };
const screw = (changes, rest) => () =>
  checkBallScrew({ part: own, application: { ...application, ...changes }, ...rest });
const ring = (changes, rest) => () =>
  checkCrossedRoller({ part: "RB25025", application: { ...loads, ...changes }, ...rest });

describe("bad input", () => {
  it.each([
    ["application.phases", "sum to 100, not 90", screw({ phases: [{ ...phase, timePercent: 90 }] })],
    ["application.phases", "must not be empty", screw({ phases: [] })],
    ["application.phases", "at most 1000 entries", screw({ phases: Array(1001).fill({ ...phase, timePercent: 0 }) })],
    ["application.phases", "is required", screw({ phases: undefined })],
    ["application.phases.0.forceN", "is required", screw({ phases: [{ ...phase, forceN: undefined }] })],
    ["application.phases.0.forceN", "finite number", screw({ phases: [{ ...phase, forceN: Number.NaN }] })],
    ["application.phases.0.speedMmS", "finite number", screw({ phases: [{ ...phase, speedMmS: "100" }] })],
    ["application.unsupportedLengthMm", "at least 1, not -5", screw({ unsupportedLengthMm: -5 })],
    ["application.mounting", "one of fixed-fixed", screw({ mounting: "glued" })],
    ["application.reliabilityPercent", "90, 95", screw({ reliabilityPercent: 93 })],
    ["application.loadFactr", 'did you mean "loadFactor"', screw({ loadFactr: 2 })],
    ["application.requiredLife", 'did you mean "requiredLifeH"', screw({ requiredLife: 2 })],
    ["application.colour", "the fields are phases", screw({ colour: "red" })],
    ["installation.endstops", 'did you mean "endStops"', screw({}, { installation: { endstops: true } })],
    ["installation.strokeMm", "differs", screw({ strokeMm: 100 }, { installation: { strokeMm: 200 } })],
    ["application.motion", "not both", screw({ motion })],
    [
      "application.motion.inclineDeg",
      "is required",
      screw({ phases: undefined, motion: { ...motion, orientation: "inclined" } }),
    ],
    [
      "application.supports.floating",
      "no floating support",
      screw({ mounting: "fixed-free", supports: { floating: "BF25" } }),
    ],
    ["part.rootDiameterMm", "less than nominalDiameterMm", screw({}, { part: { ...own, rootDiameterMm: 32 } })],
    ["part.leadMm", "is required", screw({}, { part: { ...own, leadMm: undefined } })],
    ["part.lead", 'did you mean "leadMm"', screw({}, { part: { ...own, lead: 5 } })],
    ["part", "is required", screw({}, { part: undefined })],
    ["", "must be an object", () => checkBallScrew(null)],
    ["limit", "at most 1000", () => selectBallScrews({ application, limit: 1001 })],
    [
      "filter.source",
      'did you mean "hiwin-es"',
      () => selectBallScrews({ application, filter: { source: "hiwin_es" } }),
    ],
    ["filter.process", "one of rolled", () => selectBallScrews({ application, filter: { process: "cast" } })],
    [
      "filter.minBoreMm",
      "not exceed maxBoreMm",
      () => selectCrossedRollers({ application: loads, filter: { minBoreMm: 90, maxBoreMm: 50 } }),
    ],
    ["application.speedRpm", "not both", ring({ swingDeg: 30, swingsPerMin: 10 })],
    ["application.speedRpm", "is required", ring({ speedRpm: undefined })],
    ["application.swingsPerMin", "is required", ring({ speedRpm: undefined, swingDeg: 30 })],
    ["application.momentNm", "is required", ring({ momentNm: undefined })],
    ["application.radialN", "at least 0", ring({ radialN: -1 })],
    [
      "part.boreMm",
      "less than pitchDiameterMm",
      ring({}, { part: { pitchDiameterMm: 50, boreMm: 60, dynamicRatingN: 1, staticRatingN: 1 } }),
    ],
  ])("names %s and says %j", async (path, cause, run) => {
    const error = await run().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.errors).toEqual([{ path, message: expect.stringContaining(cause) }]);
  });

  it("accepts thirds typed to two decimals", async () => {
    const { results } = await screw({ phases: Array(3).fill({ ...phase, timePercent: 33.33 }) })();
    expect(results.meanSpeedRpm).toBeCloseTo(600, 0);
  });

  it("offers near matches for an unknown part, and hides other sites' makers", async () => {
    const error = await screw({}, { part: "R32-10K5-FSCDIM" })().catch((thrown) => thrown);
    expect(error.nearMatches[0].designation).toBe("R32-10K5-FSCDIN");
    await expect(checkBallScrew({ part: "KGF-D 3210", application }, { makers: ["hiwin"] })).rejects.toBeInstanceOf(
      UnknownPartError,
    );
    await expect(ring({}, { part: "RB99999" })()).rejects.toBeInstanceOf(UnknownPartError);
  });
});
