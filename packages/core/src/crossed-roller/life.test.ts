import fc from "fast-check";
import { expect, it } from "vitest";
import { between, expectNear, SEEDED } from "../../test/support.ts";
import { ringEquivalentLoadN, ringLifeH, ringLifeRev, ringStaticSafety, ringSwingLifeH } from "../index.ts";

const lifeUnder = (loads) =>
  ringLifeRev({ dynamicRatingN: 69_300, equivalentLoadN: ringEquivalentLoadN({ ...loads, pitchDiameterMm: 200 }) });

it("never lives longer under more load", () => {
  const loads = fc.record({ radialN: between(0, 2e4), axialN: between(0, 5e4), momentNm: between(0, 1000) });
  const property = fc.property(
    loads,
    fc.constantFrom("radialN", "axialN", "momentNm"),
    between(0, 1e4),
    (base, key, more) => {
      expect(lifeUnder({ ...base, [key]: base[key] + more })).toBeLessThanOrEqual(lifeUnder(base) * (1 + 1e-12));
    },
  );
  fc.assert(property, SEEDED);
});

it("has no step where X and Y change", () => {
  const at = (axialN) => lifeUnder({ radialN: 1000, momentNm: 100, axialN });
  expectNear(at(3000), at(3000.000_001), 1e-8);
});

it("never wears without load or at a standstill", () => {
  expect(lifeUnder({ radialN: 0, axialN: 0, momentNm: 0 })).toBe(Infinity);
  expect(ringStaticSafety({ staticRatingN: 1000, staticLoadN: -0 })).toBe(Infinity);
  expect(ringLifeH({ lifeRev: 1e6, speedRpm: 0 })).toBe(Infinity);
  expect(ringSwingLifeH({ lifeRev: 1e6, swingDeg: 0, swingsPerMin: 10 })).toBe(Infinity);
});
