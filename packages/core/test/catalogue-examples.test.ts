import { describe, expect, it } from "vitest";
import * as core from "../src/index.ts";
import { expectNear, expectPrinted } from "./support.ts";

// Unless a line says otherwise, the tolerance is half of the last digit that the catalogue prints.

describe("NEFF §4.4", () => {
  const phases = [
    { forceN: 38_000, speedRpm: 30, timePercent: 20 },
    { forceN: 15_000, speedRpm: 80, timePercent: 50 },
    { forceN: 8000, speedRpm: 300, timePercent: 30 },
  ];

  it("gives the printed means, rating and life step by step", () => {
    const meanSpeedRpm = core.meanSpeedRpm({ phases });
    const utilisationFactor = core.utilisationFactor({ screwHoursH: 50, machineHoursH: 100 });
    expect(meanSpeedRpm).toBe(136);
    expect(utilisationFactor).toBe(0.5);
    expectPrinted(core.meanLoadN({ phases }), 15_540, 10);
    // NEFF goes on with the rounded mean load.
    const meanLoadN = 15_540;
    expectPrinted(core.requiredRatingN({ lifeH: 20_000, meanLoadN, meanSpeedRpm, utilisationFactor }), 67_400, 100);
    const lifeRev = core.lifeRev({ dynamicRatingN: 72_500, meanLoadN });
    // 101.546 is cut short in print, not rounded.
    expectPrinted(lifeRev, 101.54e6, 0.02e6);
    expectPrinted(core.lifeH({ lifeRev, meanSpeedRpm, utilisationFactor }), 24_900, 100);
  });

  it.each([
    ["neffLife", core.neffLife],
    ["ballScrewLife", core.ballScrewLife],
  ])("gives them in one call of %s, as the load acts one way", (_name, lifeOf) => {
    const duty = core.dutyCycle(phases.map((phase) => ({ ...phase, speedMmS: (phase.speedRpm * 10) / 60 })));
    const life = lifeOf({ duty, leadMm: 10, dynamicRatingN: 72_500, utilisationFactor: 0.5 });
    expectNear(life.meanSpeedRpm, 136);
    expectPrinted(life.meanLoadN, 15_540, 10);
    expectPrinted(life.lifeH, 24_900, 100);
  });
});

describe("THK's RB 25025 (B18-11 to B18-13)", () => {
  const ring = { dynamicRatingN: 69_300, staticRatingN: 150_000, pitchDiameterMm: 277.5 };

  function size(loads) {
    const equivalentLoadN = core.ringEquivalentLoadN({ ...ring, ...loads });
    const staticLoadN = core.ringStaticLoadN({ ...ring, ...loads });
    const lifeRev = core.ringLifeRev({ ...ring, equivalentLoadN, loadFactor: 1.2 });
    return { equivalentLoadN, staticLoadN, lifeRev, safety: core.ringStaticSafety({ ...ring, staticLoadN }) };
  }

  it("carries the horizontal table", () => {
    const loads = core.horizontalTableLoads({
      masses: [
        { massKg: 100, radiusMm: 300, heightMm: 200 },
        { massKg: 200, radiusMm: 150, heightMm: 200 },
        { massKg: 300, radiusMm: 0, heightMm: 0 },
      ],
      speedRpm: core.convert(2, "rad/s", "rpm"),
    });
    expectNear(loads.radialN, 240);
    expectNear(loads.axialN, 5884.2);
    expectNear(loads.momentNm, 636.42);
    const result = size(loads);
    expectPrinted(result.equivalentLoadN, 7474.7, 0.1);
    // THK cuts 7415.85 short.
    expectPrinted(result.staticLoadN, 7415.8, 0.2);
    expectPrinted(result.safety, 20.2, 0.1);
    // The catalogue's exponent 6 is a misprint: its own figures give 8.
    expectPrinted(result.lifeRev, 9.1e8, 0.1e8);
  });

  it("carries the vertical table", () => {
    const loads = core.verticalTableLoads({ massKg: 300, overhangMm: 150, forceN: 1500, forceOverhangMm: 300 });
    expectNear(loads.radialN, 4442.1);
    expect(loads.axialN).toBe(0);
    expectNear(loads.momentNm, 891.315);
    const result = size(loads);
    expectPrinted(result.equivalentLoadN, 10_866);
    expectPrinted(result.safety, 13.8, 0.1);
    expectPrinted(result.lifeRev, 2.6e8, 0.1e8);
  });

  it("permits 20.8 kN·m", () => expectPrinted(core.ringPermissibleMomentNm(ring), 20_800, 100));

  it("permits 340.9 kN", () => expectPrinted(core.ringPermissibleAxialN(ring), 340_900, 100));
});
