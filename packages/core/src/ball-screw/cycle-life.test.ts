import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { between, expectNear, SEEDED, withShares } from "../../test/support.ts";
import { ballScrewLife, dutyCycle, neffLife, staticSafety } from "../index.ts";

const NUT = { leadMm: 10, dynamicRatingN: 30_000 };
const lifeOf = (phases, options = {}) => ballScrewLife({ ...NUT, ...options, duty: dutyCycle(phases) });
const steady = (forceN, speedMmS = 100) => [{ forceN, speedMmS, timePercent: 100 }];

it("follows HIWIN's flow chart through preload, reversal, dwell and lift-off", () => {
  const phases = [
    { forceN: 3000, speedMmS: 200, timePercent: 30 },
    { forceN: -1000, speedMmS: -400, timePercent: 50 },
    { forceN: 8000, speedMmS: 0, timePercent: 10 },
    { forceN: 6000, speedMmS: 50, timePercent: 10 },
  ];
  const life = lifeOf(phases, { preloadPercent: 5, loadFactor: 1.3, reliabilityPercent: 95 });
  // Worked out apart from the code, phase by phase, to eight digits.
  const expected = {
    meanSpeedRpm: 1590,
    preloadN: 1500,
    forwardLoadN: 3091.9617,
    backwardLoadN: 2439.8979,
    meanLoadN: 3091.9617,
    lifeRev: 410_841_750,
    lifeH: 4306.5173,
    lifeKm: 4108.4175,
  };
  for (const [key, value] of Object.entries(expected)) expectNear(life[key], value, 1e-7);
  expect(dutyCycle(phases)).toMatchObject({ maxForceN: 8000, maxSpeedMmS: 400 });
});

describe("at the edges", () => {
  it.each([0, -0])("a load of %d never wears the screw", (forceN) => {
    expect(lifeOf(steady(forceN))).toMatchObject({ meanLoadN: 0, lifeRev: Infinity, lifeH: Infinity });
    expect(staticSafety({ staticRatingN: 1000, forceN })).toBe(Infinity);
  });

  it("preload alone wears both sides", () => {
    expectNear(lifeOf(steady(0), { preloadPercent: 10 }).lifeRev, 1e9 * 0.535_886_73, 1e-7);
  });

  it("a standing axis never wears, though its load still counts statically", () => {
    const life = lifeOf(steady(5000, 0), { preloadPercent: 5 });
    expect(life).toMatchObject({ meanSpeedRpm: 0, meanLoadN: 0, lifeRev: Infinity, lifeH: Infinity, lifeKm: Infinity });
    expect(dutyCycle(steady(5000, 0)).maxForceN).toBe(5000);
  });

  it("phases in place of a duty cycle are refused", () => {
    for (const life of [ballScrewLife, neffLife]) {
      expect(() => life({ ...NUT, duty: steady(1) })).toThrow("duty: must come from dutyCycle(phases), got a list");
    }
  });

  it("shares may be a tenth of a per cent off, and no more", () => {
    const thirds = (timePercent) => Array.from({ length: 3 }, () => ({ forceN: 1, speedMmS: 1, timePercent }));
    expectNear(dutyCycle(thirds(33.3)).pooledLoadN, 1);
    expect(() => dutyCycle(thirds(33.2))).toThrow("phases: must have time shares that sum to 100 %, got 99.6");
  });

  it("with preload, a small force relieves the side that limits life", () => {
    const cycle = (forceN) => [
      { forceN: -9000, speedMmS: 100, timePercent: 50 },
      { forceN, speedMmS: 100, timePercent: 50 },
    ];
    const gain = lifeOf(cycle(100), { preloadPercent: 10 }).lifeRev / lifeOf(cycle(0), { preloadPercent: 10 }).lifeRev;
    expect(gain).toBeGreaterThan(1);
    expect(gain).toBeLessThan(1.001);
  });
});

describe("over any cycle", () => {
  const phase = fc.record({
    forceN: between(-20_000, 20_000),
    speedMmS: between(0, 2000),
    timePercent: between(1, 100),
  });
  const cycles = fc.array(phase, { minLength: 1, maxLength: 6 }).map(withShares);
  const options = fc.record({ preloadPercent: fc.oneof(fc.constant(0), between(0, 10)), loadFactor: between(1, 5) });
  const holds = (...parts) => fc.assert(fc.property(...parts), SEEDED);
  const expectNoLonger = (life, than) => {
    expect(life.lifeRev).toBeLessThanOrEqual(than.lifeRev * (1 + 1e-12));
  };

  it("more load in every phase never lengthens life", () => {
    holds(cycles, options, between(1, 3), (phases, chosen, scale) => {
      const heavier = phases.map((each) => ({ ...each, forceN: each.forceN * scale }));
      expectNoLonger(lifeOf(heavier, chosen), lifeOf(phases, chosen));
    });
  });

  it("without preload, more load in one phase never lengthens life", () => {
    holds(cycles, between(1, 3), ([first, ...rest], scale) => {
      expectNoLonger(lifeOf([{ ...first, forceN: first.forceN * scale }, ...rest]), lifeOf([first, ...rest]));
    });
  });

  it("more preload never lengthens life", () => {
    holds(cycles, between(0, 10), between(0, 5), (phases, preloadPercent, more) => {
      expectNoLonger(lifeOf(phases, { preloadPercent: preloadPercent + more }), lifeOf(phases, { preloadPercent }));
    });
  });

  it("life has no step at lift-off", () => {
    holds(cycles, between(0.1, 10), fc.constantFrom(1, -1), ([first, ...rest], preloadPercent, sign) => {
      const liftOffN = sign * 2 ** 1.5 * 300 * preloadPercent;
      const at = (scale) => lifeOf([{ ...first, forceN: liftOffN * scale }, ...rest], { preloadPercent }).lifeRev;
      expectNear(at(1 - 1e-9), at(1 + 1e-9), 1e-7);
    });
  });

  it("splitting, reordering or mirroring phases changes nothing", () => {
    holds(cycles, options, between(0, 1), (phases, chosen, cut) => {
      const split = phases.flatMap((each) =>
        [cut, 1 - cut].map((part) => ({ ...each, timePercent: each.timePercent * part })),
      );
      const mirrored = phases.map((each) => ({ ...each, forceN: -each.forceN }));
      const whole = lifeOf(phases, chosen);
      for (const same of [split, phases.toReversed(), mirrored]) {
        for (const key of ["meanSpeedRpm", "meanLoadN", "lifeRev", "lifeH"])
          expectNear(lifeOf(same, chosen)[key], whole[key]);
      }
    });
  });

  it("a dwell adds hours and no revolutions", () => {
    holds(cycles, options, (phases, chosen) => {
      const halved = phases.map((each) => ({ ...each, timePercent: each.timePercent / 2 }));
      const paused = lifeOf([...halved, { forceN: 50_000, speedMmS: 0, timePercent: 50 }], chosen);
      expectNear(paused.lifeRev, lifeOf(phases, chosen).lifeRev);
      expectNear(paused.lifeH, 2 * lifeOf(phases, chosen).lifeH);
    });
  });

  it("NEFF's pooled life is never the longer one without preload", () => {
    holds(cycles, (phases) => expectNoLonger(neffLife({ ...NUT, duty: dutyCycle(phases) }), lifeOf(phases)));
  });
});
