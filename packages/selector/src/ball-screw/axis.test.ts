import { findNut, UnknownPartError } from "@raceway/catalog";
import { describe, expect, it } from "vitest";
import { checkBallScrew } from "./check.ts";
import { limitCurves } from "./limit-curves.ts";

const steady = (forceN, speedMmS = 200) => [{ forceN, speedMmS, timePercent: 100 }];
const axis = { phases: steady(1000), mounting: "fixed-supported", unsupportedLengthMm: 1200 };
const check = (part, changes = {}, rest = {}) =>
  checkBallScrew({ part, source: "hiwin-es", application: { ...axis, ...changes }, ...rest });
const checkNamed = (reply, id) => reply.checks.find((each) => each.id === id);
const R32 = "R32-10K5-FSCDIN";

describe("supports", () => {
  it("takes the lightest paired unit, with its partner, shaft ends and housing", async () => {
    const reply = await check(R32);
    expect(reply.billOfMaterials.slice(1).map(({ designation }) => designation)).toEqual(["FK25", "FF25", "GFD32"]);
    expect(reply.axis.fixedSupport.shaftEnd).toMatchObject({ designation: "E8-25", lengthMm: 126 });
    expect(reply.results.totalLengthMm).toBe(1200 + 126 + 20);
    expect(checkNamed(reply, "support-load")).toMatchObject({ value: 1000, limit: 8100 });
    expect(checkNamed(reply, "support-life").value).toBeCloseTo(((19_000 / 1300) ** 3 * 1e6) / 72_000, 6);
  });

  it("adds the drive journal where the edition prints the end without it", async () => {
    const reply = await check("R32-10K5-FSCEW", {}, { source: "hiwin-it" });
    expect(reply.results.totalLengthMm).toBe(1200 + 76 + 50 + 20);
  });

  it("steps up to a stronger series for load, and past it for speed", async () => {
    const slow = await check(R32, { phases: steady(9000, 10), requiredLifeH: 1000 });
    expect(slow.axis.fixedSupport.part.designation).toBe("SFA20");
    const phases = [
      { forceN: 9000, speedMmS: 0, timePercent: 50 },
      { forceN: 100, speedMmS: 3500 / 6, timePercent: 50 },
    ];
    const fast = await check(R32, { phases });
    expect(fast.axis.fixedSupport.part.designation).toBe("WBK25DF");
    expect(checkNamed(fast, "support-speed").limit).toBe(4500);
    expect(fast.axis.floatingSupport.part.supportRole).toBe("floating");
    expect(fast.disagreements.some(({ column }) => column === "locknutTorqueNm")).toBe(true);
  });

  it("credits a DFD unit with its full rating only under a one-way load", async () => {
    const supports = { fixed: "wbk 25 dfd" };
    expect(checkNamed(await check(R32, { supports }), "support-load").limit).toBe(81_500);
    const phases = [1000, -1000].map((forceN) => ({ forceN, speedMmS: 100, timePercent: 50 }));
    expect(checkNamed(await check(R32, { supports, phases }), "support-load").limit).toBe(40_500);
  });

  it("warns, and lists no unit, when no paired one is enough", async () => {
    const reply = await check("R16-05T3-DEB", { phases: steady(4500, 0), unsupportedLengthMm: 300 });
    expect(checkNamed(reply, "support-load")).toMatchObject({ status: "warn", limit: 8500 / 2 });
    expect(reply).toMatchObject({ verdict: "warn", axis: { fixedSupport: null } });
  });

  it("fails a named unit that is too weak or too large", async () => {
    expect(await check(R32, { phases: steady(7500, 0), supports: { fixed: "BK25" } })).toMatchObject({
      verdict: "fail",
      governing: "support-load",
    });
    expect(await check(R32, { supports: { fixed: "BK40" } })).toMatchObject({
      verdict: "fail",
      governing: "support-bore",
    });
    await expect(check(R32, { supports: { fixed: "BK26" } })).rejects.toBeInstanceOf(UnknownPartError);
    await expect(check(R32, { supports: { fixed: "BF25" } })).rejects.toThrow("not a fixed support");
  });

  it("never passes the user's own support on a rating that it lacks", async () => {
    const reply = await check(R32, { supports: { fixed: { permissibleAxialN: 5000, maxSpeedRpm: 4000 } } });
    expect(reply.verdict).toBe("unknown");
    expect(checkNamed(reply, "support-life")).toMatchObject({
      status: "unknown",
      missing: ["supports.fixed.dynamicRatingN"],
    });
  });

  it("gives two fixed units for two fixed ends", async () => {
    const { axis, results } = await check(R32, { mounting: "fixed-fixed" });
    expect(axis).toMatchObject({ fixedSupport: { quantity: 2 }, floatingSupport: null });
    expect(results.totalLengthMm).toBe(1200 + 2 * 126);
  });

  it("holds a rotating nut to its own speed limit", async () => {
    const reply = await check("R40-20T2-AME", { phases: steady(100, 2500 / 3) });
    expect(checkNamed(reply, "nut-speed")).toMatchObject({ status: "fail", limit: 2400 });
    expect(reply.axis.fixedSupport).toBeNull();
  });
});

describe("length and accuracy", () => {
  it.each([
    [5100, "pass"],
    [5300, "warn"],
    [5600, "fail"],
  ])("judges a peeled thread of %d mm by both editions: %s", async (unsupportedLengthMm, status) => {
    const reply = await check("R32-10T4-DEB", { phases: steady(100, 1), unsupportedLengthMm });
    expect(checkNamed(reply, "max-length")).toMatchObject({ status, limit: 5100 });
  });

  it("shortens the longest made for a finer class", async () => {
    const long = { phases: steady(100, 1), unsupportedLengthMm: 3000 };
    expect(checkNamed(await check(R32, long), "max-length")).toMatchObject({ status: "pass", limit: 4500 });
    expect(checkNamed(await check(R32, { ...long, accuracyClass: "T5" }), "max-length").limit).toBe(2500);
  });

  it("gives the lead error by formula for rolled screws and by table for ground ones", async () => {
    expect((await check(R32, { strokeMm: 900 })).results.leadErrorUm).toBeCloseTo(156, 9);
    const ground = await check("R50-5T6-FSI", { strokeMm: 900, maxLeadErrorUm: 15 });
    expect(ground).toMatchObject({ axis: { accuracy: { class: "T1" } }, results: { leadErrorUm: 11 } });
    const neff = await check("KGF-D 3210", { strokeMm: 900 }, { source: "neff-es" });
    expect(neff.results.leadErrorUm).toBeCloseTo(50 * 3 ** 0.8, 9);
  });

  it("fails a class that the screw is not made in", async () => {
    expect(await check(R32, { accuracyClass: "T3" })).toMatchObject({ verdict: "fail", governing: "accuracy-class" });
  });

  it("warns when the stroke and the nut do not fit the span", async () => {
    const reply = await check(R32, { strokeMm: 1190 });
    expect(checkNamed(reply, "stroke").status).toBe("warn");
    expect(reply.results.threadLengthMm).toBe(1190 + findNut(R32).nutLengthMm);
  });

  it("holds a ready-made screw to its one length", async () => {
    const reply = await check("22.325.12", {}, { source: "neff-es" });
    expect(checkNamed(reply, "max-length")).toMatchObject({ status: "fail", limit: 800 });
    expect(reply.results.totalLengthMm).toBe(1260);
  });
});

describe("the rest of the axis", () => {
  it("adds shaft, nut and support as springs in series", async () => {
    const part = {
      nominalDiameterMm: 32,
      leadMm: 10,
      rootDiameterMm: 28,
      dynamicRatingN: 30_000,
      staticRatingN: 80_000,
      stiffnessNPerUm: 600,
    };
    const { results } = await check(part, {
      mounting: "fixed-fixed",
      preloadPercent: 5,
      supports: { fixed: "WBK25DF" },
      temperatureRiseK: 10,
    });
    const shaft = (4 * Math.PI * 14 ** 2 * 210_000) / 1200 / 1000;
    expect(results.totalStiffnessNPerUm).toBeCloseTo(1 / (1 / shaft + 1 / (480 * Math.cbrt(0.5)) + 1 / 2000), 9);
    expect(results.thermalGrowthMm).toBeCloseTo(11.6e-5 * (1200 + 2 * 139), 9);
  });

  it("gives grease amounts and turns the interval into hours", async () => {
    const { lubrication } = (await check("R32-10T4-DEB")).axis;
    expect(lubrication).toMatchObject({ unit: "g", firstAmount: 1.2, firstDoses: 3, repeatAmount: 2.3 });
    expect(lubrication.intervalH).toBeCloseTo(lubrication.intervalKm / 0.72, 9);
    const oiled = await check(R32, {}, { installation: { lubricant: "oil" } });
    expect(oiled.axis.lubrication).toMatchObject({ unit: "cm³", firstAmount: 0.5, repeatAmount: 0.5, intervalH: 8 });
  });

  it("gives the maker's order code, and a line each for a NEFF nut and its shaft", async () => {
    const reply = await check(R32, { accuracyClass: "T5" });
    expect(reply.orderCode).toBe("R32-10K5-FSCDIN-1200-1346-0,023");
    expect(reply.billOfMaterials[0].designation).toBe(reply.orderCode);
    const { orderCode, billOfMaterials } = await check("KGF-D 3210", {}, { source: "neff-es" });
    expect(orderCode).toBeNull();
    expect(billOfMaterials.map(({ designation }) => designation)).toEqual(["KGF-D 3210", "KGS-3210 × 1200 mm"]);
  });

  it("lists two spiral covers that open by the stroke", async () => {
    const reply = await check(
      "KGF-D 2005",
      { strokeMm: 400 },
      { source: "neff-es", installation: { cover: "telescopic" } },
    );
    expect(reply.billOfMaterials.at(-1)).toMatchObject({ designation: "SF-30/450/40", quantity: 2 });
  });

  it("draws the limits against length", () => {
    const curve = limitCurves({ rootDiameterMm: 20 }, { mounting: "fixed-fixed", unsupportedLengthMm: 1000 }, 4);
    expect(curve.map(({ lengthMm }) => lengthMm)).toEqual([500, 1000, 1500, 2000]);
    expect(curve[1].permissibleSpeedRpm).toBeCloseTo(0.8 * 271 * 20, 9);
    expect(curve[3].permissibleBucklingN).toBeCloseTo((0.5 * 4.072e5 * 20 ** 4) / 4e6, 9);
  });
});

describe("what a buyer is told", () => {
  it("never names a class that is met as the governing limit", async () => {
    const plain = await check(R32);
    const classed = await check(R32, { accuracyClass: "T7" });
    expect(checkNamed(classed, "accuracy-class")).toMatchObject({ status: "pass", margin: null });
    expect(classed.governing).toBe(plain.governing);
    expect((await check(R32, { accuracyClass: "T0" })).governing).toBe("accuracy-class");
  });

  it("says on the bill itself when a length has no room for the shaft ends", async () => {
    const unsupported = await check("R16-05T3-DEB", { phases: steady(4500, 0), unsupportedLengthMm: 300 });
    expect(unsupported.results.totalLengthMm).toBe(300);
    expect(unsupported.billOfMaterials[0].description).toContain("shaft ends still to be added");
    const neff = await check("KGF-D 3210", {}, { source: "neff-es" });
    expect(neff.billOfMaterials[1].description).toContain("shaft ends still to be added");
    expect((await check(R32)).billOfMaterials[0].description).toBe("Ball screw with nut");
  });
});
