import { describe, expect, it } from "vitest";
import { crossedRollerCheckReply } from "../schemas/index.ts";
import { checkCrossedRoller } from "./check.ts";

const loads = { radialN: 2000, axialN: 5000, momentNm: 500, speedRpm: 20 };
const check = (part, changes = {}, rest = {}) =>
  checkCrossedRoller({ part, application: { ...loads, ...changes }, ...rest });
const checkNamed = (reply, id) => reply.checks.find((each) => each.id === id);

describe("checkCrossedRoller", () => {
  it("reproduces THK's horizontal table", async () => {
    const masses = [
      { massKg: 100, radiusMm: 300, heightMm: 200 },
      { massKg: 200, radiusMm: 150, heightMm: 200 },
      { massKg: 300 },
    ];
    const reply = await checkCrossedRoller({
      part: "RB25025",
      application: { table: { orientation: "horizontal", masses }, speedRpm: 60 / Math.PI },
    });
    const { equivalentLoadN, staticSafety, lifeRev, permissibleMomentNm, permissibleAxialN } = reply.results;
    expect(equivalentLoadN).toBeCloseTo(7474.7, 1);
    expect(staticSafety).toBeCloseTo(20.2, 1);
    expect(lifeRev / 1e8).toBeCloseTo(9.1, 1);
    expect(permissibleMomentNm / 1000).toBeCloseTo(20.8, 1);
    expect(permissibleAxialN / 1000).toBeCloseTo(340.9, 1);
    expect(reply.verdict).toBe("pass");
    expect(crossedRollerCheckReply.safeParse(reply).error).toBeUndefined();
  });

  it("reproduces THK's vertical table with the user's own ratings", async () => {
    const table = {
      orientation: "vertical",
      masses: [{ massKg: 300, heightMm: 150 }],
      forces: [{ forceN: 1500, heightMm: 300 }],
    };
    const part = { pitchDiameterMm: 277.5, dynamicRatingN: 69_300, staticRatingN: 150_000 };
    const { results, verdict } = await checkCrossedRoller({ part, application: { table, speedRpm: 140 } });
    expect(results.equivalentLoadN).toBeCloseTo(10_866, 0);
    expect(results.staticSafety).toBeCloseTo(13.8, 1);
    expect(results.lifeRev / 1e8).toBeCloseTo(2.6, 1);
    expect(verdict).toBe("pass");
  });

  it("counts a swing as twice its angle, at the reliability asked", async () => {
    const { results } = await check("RB25025", {
      speedRpm: undefined,
      swingDeg: 90,
      swingsPerMin: 10,
      loadFactor: 1.5,
      reliabilityPercent: 95,
    });
    const lifeRev = 0.63 * (69_300 / 1.5 / (2000 + 1e6 / 277.5 + 0.45 * 5000)) ** (10 / 3) * 1e6;
    expect(results.lifeH / (lifeRev / 300)).toBeCloseTo(1, 9);
  });

  it.each([
    [7.1, undefined, "pass"],
    [6.9, undefined, "warn"],
    [2.5, undefined, "warn"],
    [2.5, "impact", "fail"],
    [1.9, undefined, "fail"],
  ])("judges a static safety of %d under %s load: %s", async (safety, load, verdict) => {
    const reply = await check(
      "RB25025",
      { radialN: 150_000 / safety, axialN: 0, momentNm: 0, speedRpm: 0 },
      { installation: { load } },
    );
    expect(reply).toMatchObject({ verdict, governing: "static-safety", unbounded: ["lifeH"] });
  });

  it("fails from 80 °C", async () => {
    expect(checkNamed(await check("RB25025", { temperatureC: 79.9 }), "temperature").status).toBe("pass");
    expect(await check("RB25025", { temperatureC: 80 })).toMatchObject({ verdict: "fail", governing: "temperature" });
  });

  it("states what no load leaves unbounded", async () => {
    const reply = await check("RB25025", { radialN: 0, axialN: 0, momentNm: 0 });
    expect(reply).toMatchObject({ verdict: "pass", governing: null, unbounded: ["lifeRev", "lifeH", "staticSafety"] });
  });

  it("adds clearance, run-out and shoulders", async () => {
    const { ring } = await check("RB25025", { accuracyGrade: "P5" }, { installation: { clearance: "CC0" } });
    expect(ring).toMatchObject({
      clearance: { minUm: -15, maxUm: 0 },
      runOut: [{ ring: "inner", radialUm: 10, axialUm: 10 }],
    });
    expect(ring.shaftShoulderMm).toBeGreaterThan(250);
    expect(ring.housingShoulderMm).toBeLessThan(310);
    const mounted = (await check("RU124G", {}, { installation: { clearance: "CC0" } })).ring;
    expect(mounted).toMatchObject({
      accuracyGrade: "P5",
      clearance: { minStartingTorqueNm: 1, maxStartingTorqueNm: 6 },
    });
    expect(mounted.runOut.map(({ radialUm }) => radialUm)).toEqual([5, 13]);
  });

  it("gives THK's order code", async () => {
    const sealed = await check("RB25025", { accuracyGrade: "P5", seals: "UU" }, { installation: { clearance: "CC0" } });
    expect(sealed.orderCode).toBe("RB25025 UU CC0 P5");
    expect((await check("RU124")).billOfMaterials).toMatchObject([{ designation: "RU124 C0", quantity: 1 }]);
  });

  it("fails a clearance or grade that is not made", async () => {
    expect(checkNamed(await check("RU124", {}, { installation: { clearance: "C1" } }), "clearance").status).toBe(
      "fail",
    );
    expect(checkNamed(await check("RA10008", { accuracyGrade: "P2" }), "accuracy-class").status).toBe("fail");
  });
});
