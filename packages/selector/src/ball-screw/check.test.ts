import { AmbiguousPartError, findNut } from "@raceway/catalog";
import { describe, expect, it } from "vitest";
import { ballScrewCheckReply } from "../schemas/index.ts";
import { checkBallScrew } from "./check.ts";

const own = { nominalDiameterMm: 32, leadMm: 10, rootDiameterMm: 28, dynamicRatingN: 30_000, staticRatingN: 80_000 };
const steady = (forceN, speedMmS = 200) => [{ forceN, speedMmS, timePercent: 100 }];
const axis = { phases: steady(-1000), mounting: "fixed-supported", unsupportedLengthMm: 1200 };
const check = (part, changes = {}, rest = {}) =>
  checkBallScrew({ part, application: { ...axis, ...changes }, ...rest });
const checkNamed = (reply, id) => reply.checks.find((each) => each.id === id);
const noteIds = (reply) => reply.notes.map(({ id }) => id);
const near = (actual, expected) => expect(actual / expected).toBeCloseTo(1, 9);
const R32 = "hiwin-es-r32-10k5-fscdin";

describe("results", () => {
  it("follows HIWIN's formulas for one steady load", async () => {
    const { results, verdict } = await check(own, { phases: steady(-3000) });
    const lifeRev = (30_000 / 3900) ** 3 * 1e6;
    near(results.meanSpeedRpm, 1200);
    near(results.meanLoadN, 3900);
    near(results.lifeRev, lifeRev);
    near(results.lifeH, lifeRev / 72_000);
    near(results.staticSafety, 80 / 3);
    near(results.permissibleSpeedRpm, (0.8 * 2.71e8 * 0.692 * 28) / 1200 ** 2);
    near(results.permissibleBucklingN, (0.5 * 4.072e5 * 0.5 * 28 ** 4) / 1200 ** 2);
    near(results.dn, 38_400);
    near(results.driveTorqueNm, (3000 * 10) / (2000 * Math.PI * 0.9));
    near(results.requiredDynamicRatingN, 3900 * Math.cbrt((20_000 * 72_000) / 1e6));
    expect(verdict).toBe("fail");
  });

  it("rates each direction apart, counts a dwell as time, and applies the reliability", async () => {
    const phases = [
      { forceN: 4000, speedMmS: 100, timePercent: 40 },
      { forceN: -2000, speedMmS: 300, timePercent: 40 },
      { forceN: 9000, speedMmS: 0, timePercent: 20 },
    ];
    const { results } = await check(own, { phases, loadFactor: 1, reliabilityPercent: 99 });
    const [forward, backward] = [4000 ** 3 / 4, (2000 ** 3 * 3) / 4].map((cube) => (30_000 ** 3 / cube) * 1e6);
    near(results.lifeRev, 0.21 * (forward ** (-10 / 9) + backward ** (-10 / 9)) ** -0.9);
    near(results.meanSpeedRpm, 960);
    near(results.meanLoadN, 4000 / Math.cbrt(4));
    near(results.staticSafety, 80 / 9);
  });

  it("loads both sides of a preloaded nut", async () => {
    const { results } = await check(own, { phases: steady(2000), loadFactor: 1, preloadPercent: 5 });
    const loaded = 1500 * (1 + 2000 / (2 ** 1.5 * 1500)) ** 1.5;
    const lives = [loaded, loaded - 2000].map((load) => ((30_000 / load) ** 3 * 1e6) ** (-10 / 9));
    near(results.lifeRev, (lives[0] + lives[1]) ** -0.9);
    near(results.preloadTorqueNm, (0.2 * 1500 * 10) / (2000 * Math.PI));
    expect(results.axialPlayMm).toBe(0);
  });

  it("reproduces NEFF's worked example", async () => {
    const phases = [
      [38_000, 30, 20],
      [15_000, 80, 50],
      [8000, 300, 30],
    ].map(([forceN, rpm, timePercent]) => ({ forceN, speedMmS: rpm / 6, timePercent }));
    const part = {
      maker: "neff",
      nominalDiameterMm: 63,
      leadMm: 10,
      rootDiameterMm: 56,
      dynamicRatingN: 72_500,
      staticRatingN: 200_000,
    };
    const { results } = await check(part, { phases, loadFactor: 1, utilisationFactor: 0.5 });
    near(results.meanSpeedRpm, 136);
    expect(results.meanLoadN / 15_540).toBeCloseTo(1, 2);
    expect(results.lifeH / 24_900).toBeCloseTo(1, 2);
    expect(results.requiredDynamicRatingN / 67_400).toBeCloseTo(1, 2);
  });

  it("gives a NEFF nut the larger direction as its mean load, and the life of the pooled load", async () => {
    const phases = [3000, -2000].map((forceN) => ({ forceN, speedMmS: 100, timePercent: 50 }));
    const { results, working } = await check({ ...own, maker: "neff" }, { phases, loadFactor: 1.2 });
    const pooledLoadN = 1.2 * Math.cbrt((3000 ** 3 + 2000 ** 3) / 2);
    near(results.meanLoadN, 1.2 * Math.cbrt(3000 ** 3 / 2));
    near(results.pooledLoadN, pooledLoadN);
    near(results.lifeRev, (30_000 / pooledLoadN) ** 3 * 1e6);
    near(working.find(({ formula }) => formula === "neffLife").inputs.meanLoadN, pooledLoadN);
  });

  it("bases NEFF's advised preload on the working load, not on the preload itself", async () => {
    const { findings, working } = await check({ ...own, maker: "neff" }, { phases: steady(900), preloadPercent: 10 });
    near(findings.find(({ rule }) => rule === "neff-preload").values.recommendedN, 300);
    expect(working.find(({ gives }) => gives === "lifeH").formula).toBe("ballScrewLife");
  });

  it.each([
    [{}, 5, "pass"],
    [{}, 5.1, "unknown"],
    [{}, 15, "unknown"],
    [{ nutArrangement: "double" }, 10, "pass"],
    [{ maker: "hiwin" }, 7, "unknown"],
    [{ maker: "hiwin", nutArrangement: "single" }, 7, "fail"],
  ])("with own ratings and %j, a preload of %d percent is %s", async (facts, preloadPercent, verdict) => {
    const changes = { phases: steady(500, 50), preloadPercent, requiredLifeH: 100 };
    expect((await check({ ...own, ...facts }, changes)).verdict).toBe(verdict);
  });

  it("builds the phases of a motion, and the motor's duty from them", async () => {
    const motion = { massKg: 100, orientation: "vertical", strokeMm: 500, speedMmS: 200, accelerationMmS2: 2000 };
    const reply = await check(own, { phases: undefined, motion, drive: { motorInertiaKgM2: 0.001 } });
    const { maxForceN, loadInertiaKgM2, peakTorqueNm, inertiaRatio } = reply.results;
    near(maxForceN, 100 * (9.80665 + 2));
    const shaftKg = 7850 * Math.PI * 0.016 ** 2 * 1.2;
    expect(loadInertiaKgM2 / (100 * (0.01 / (2 * Math.PI)) ** 2 + (shaftKg * 0.016 ** 2) / 2)).toBeCloseTo(1, 1);
    near(peakTorqueNm, (980.665 * 0.01) / (2 * Math.PI * 0.9) + (loadInertiaKgM2 + 0.001) * 2 * Math.PI * 200);
    near(inertiaRatio, loadInertiaKgM2 / 0.001);
    expect(reply.phases).toHaveLength(6);
  });

  it("takes a separate length and mounting for buckling", async () => {
    const { results } = await check(own, { bucklingLengthMm: 600, bucklingMounting: "fixed-fixed" });
    near(results.permissibleBucklingN, (0.5 * 4.072e5 * 28 ** 4) / 600 ** 2);
    near(results.permissibleSpeedRpm, (0.8 * 2.71e8 * 0.692 * 28) / 1200 ** 2);
  });

  it.each([
    ["no-load", steady(0), ["lifeRev", "lifeH", "lifeKm", "staticSafety"]],
    ["standing", steady(1000, 0), ["lifeRev", "lifeH", "lifeKm"]],
  ])("states what is unbounded: %s", async (note, phases, unbounded) => {
    const reply = await check(R32, { phases });
    expect(reply.unbounded).toEqual(unbounded);
    expect(reply.results.lifeH).toBeNull();
    expect(checkNamed(reply, "life")).toMatchObject({ status: "pass", value: null, margin: null });
    expect(noteIds(reply)).toContain(note);
  });
});

describe("verdicts", () => {
  it.each([R32, own, "KGF-D 3210"])("passes an adequate design given with the bare fields: %s", async (part) => {
    const reply = await check(part);
    expect(reply.verdict).toBe("pass");
    expect(ballScrewCheckReply.safeParse(reply).error).toBeUndefined();
    expect(reply.checks.every(({ citations }) => citations.length > 0)).toBe(true);
  });

  it("lists the defaults that it assumed, and not what was given", async () => {
    const { assumptions } = await check(own, { loadFactor: 1.5 });
    const assumed = Object.fromEntries(assumptions.map(({ field, value }) => [field, value]));
    expect(assumed).toMatchObject({
      preloadPercent: 0,
      reliabilityPercent: 90,
      requiredLifeH: 20_000,
      requiredStaticSafety: 2,
    });
    expect(assumed).not.toHaveProperty("loadFactor");
  });

  it("names the governing check and its margin", async () => {
    const reply = await check(own, { unsupportedLengthMm: 2000 });
    expect(reply).toMatchObject({ verdict: "fail", governing: "critical-speed" });
    near(checkNamed(reply, "critical-speed").margin, (0.8 * 2.71e8 * 0.692 * 28) / 2000 ** 2 / 1200 - 1);
  });

  it.each([
    [70_000, "pass"],
    [70_001, "warn"],
    [90_000, "warn"],
    [90_001, "fail"],
  ])("judges a rolled screw's DN of %d by both editions' limits: %s", async (dn, status) => {
    const limit = checkNamed(await check(R32, { phases: steady(100, dn / 32 / 6), unsupportedLengthMm: 600 }), "dn");
    expect(limit).toMatchObject({ status, limit: 70_000 });
    expect(limit.limits.map(({ value }) => value)).toEqual([70_000, 90_000]);
    expect(limit.limits[1].citations.map(({ source }) => source)).toContain("hiwin-es");
  });

  it("takes a DN limit agreed with the maker in the place of the catalogue's", async () => {
    const fast = { phases: steady(100, 500), unsupportedLengthMm: 600 };
    expect((await check(R32, fast)).verdict).toBe("fail");
    expect(checkNamed(await check(R32, { ...fast, dnLimit: 150_000 }), "dn")).toMatchObject({
      status: "pass",
      limit: 150_000,
    });
    expect((await check(R32, { ...fast, dnLimit: 150_000 })).verdict).not.toBe("fail");
  });

  it("says that NEFF states no DN limit, and borrows none", async () => {
    const slow = await check("KGF-D 3210");
    expect(noteIds(slow)).toContain("neff-no-dn-limit");
    expect(checkNamed(slow, "dn")).toBeUndefined();
    const fast = { phases: steady(100, 600), unsupportedLengthMm: 600 };
    expect(checkNamed(await check("KGF-D 3210", fast), "dn")).toMatchObject({
      status: "warn",
      limit: null,
      missing: ["dnLimit"],
    });
    expect(checkNamed(await check("KGF-D 3210", { ...fast, dnLimit: 100_000 }), "dn").status).toBe("fail");
  });

  it("fails on a rule, but not for want of an installation fact", async () => {
    expect((await check(R32, { preloadPercent: 6, requiredLifeH: 100 })).verdict).toBe("fail");
    const { findings } = await check(R32);
    expect(findings.find(({ rule }) => rule === "end-stops")).toMatchObject({
      status: "unknown",
      missing: ["endStops"],
    });
    expect((await check(R32, {}, { installation: { endStops: false } })).verdict).not.toBe("pass");
  });

  it("marks what rests on an estimated root diameter", async () => {
    const reply = await check("R25-10K4-FSCEW");
    expect(reply.estimated).toEqual(expect.arrayContaining(["permissibleSpeedRpm", "permissibleBucklingN"]));
    expect(checkNamed(reply, "buckling").estimated).toBe(true);
    expect((await check(R32)).estimated).not.toContain("permissibleSpeedRpm");
  });

  it("shows a part's errata and uses the corrected figure", async () => {
    const reply = await check("R50-5T6-FSI", {}, { source: "hiwin-es" });
    expect(reply.part.errata[0]).toMatchObject({ printed: 10_117, used: 101_170 });
    near(reply.results.staticSafety, 101.17);
  });
});

describe("the reply", () => {
  it("carries cited working, unless asked not to", async () => {
    const { working, results } = await check(R32);
    const step = working.find(({ gives }) => gives === "permissibleSpeedRpm");
    expect(step).toMatchObject({
      result: results.permissibleSpeedRpm,
      inputs: { rootDiameterMm: findNut(R32).rootDiameterMm },
    });
    expect(step.citations[0]).toMatchObject({ source: "hiwin-es", item: "F 3.28" });
    expect((await check(R32, {}, { working: false })).working).toEqual([]);
  });

  it("is worded in the language asked", async () => {
    const reply = await check(R32, {}, { lang: "it" });
    expect(checkNamed(reply, "buckling").label).toBe("Carico di punta");
    expect(reply.assumptions[0].message).toBe("Fattore di carico 1,3.");
  });

  it("refuses a designation that names several nuts", async () => {
    await expect(check("R32-10K5-FSC")).rejects.toBeInstanceOf(AmbiguousPartError);
  });
});
