import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { normalise } from "../../language/normalise.ts";
import { mountingIn } from "./choices.ts";
import { withDigits } from "./number-words.ts";
import { plainSigns } from "./patterns.ts";
import { readingsIn } from "./readings.ts";

const read = (text, lang = "en") =>
  readingsIn(withDigits(plainSigns(normalise(text))), { lang, family: undefined, isThermal: false });
const valuesOf = (text, lang) => Object.fromEntries(read(text, lang).map(({ key, value }) => [key, value]));

describe("quantities", () => {
  it.each([
    ["es", "C = 49,1 kN, fw 1,3", { dynamicRatingN: 49_100, loadFactor: 1.3 }],
    ["en", "radial 5 kN axial 3 kN", { radialN: 5000, axialN: 3000 }],
    ["en", "5 kN radial 3 kN axial", { radialN: 5000, axialN: 3000 }],
    ["it", "25x10 a 12 m/min", { nominalDiameterMm: 25, leadMm: 10, speedMmS: 200 }],
    ["es", "15 540 N", { forceN: 15_540 }],
    ["es", "paso 10 500 rpm", { leadMm: 10, speedRpm: 500 }],
    ["en", "1,250 mm long", { lengthMm: 1250 }],
    ["it", "lunga 1.250 m", { lengthMm: 1250 }],
    ["en", "ball 3,175 mm", { ballDiameterMm: 3.175 }],
    ["en", "moment 636420 N·mm", { momentNm: 636.42 }],
    ["en", "Fa=10kN M=600Nm", { axialN: 10_000, momentNm: 600 }],
    ["es", "empuje de 100 kgf", { forceN: 980.665 }],
    ["en", "9.1 × 10⁸ revolutions", { lifeRev: 9.1e8 }],
    ["it", "duemilacinquecento giri al minuto", { speedRpm: 2500 }],
    ["es", "mil doscientos mm", { lengthMm: 1200 }],
    ["en", "one end of the M8 bolt, see 3.7.2", {}],
  ])("%s: %s", (lang, text, values) => {
    expect(valuesOf(text, lang)).toEqual(values);
  });

  it("are finite and inside the text, whatever the text", () => {
    const piece = fc.oneof(
      fc.string({ unit: "binary", maxLength: 4 }),
      fc.constantFrom(..."1 000 , . e 99 x 10^ - kN mm % paso mil C0 = : / °".split(" "), " "),
    );
    const property = fc.property(fc.array(piece, { maxLength: 250, size: "max" }), (pieces) => {
      for (const { value, typed } of read(pieces.join("")))
        expect(Number.isFinite(value) && /\d/.test(typed)).toBe(true);
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
  }, 60_000);

  it("are read back from either decimal mark", () => {
    const property = fc.property(
      fc.integer({ min: 10, max: 99_999 }),
      fc.constantFrom(",", "."),
      fc.constantFrom("es", "en", "it"),
      (hundredths, mark, lang) => {
        expect(valuesOf(`${(hundredths / 100).toFixed(2).replace(".", mark)} kN`, lang).forceN).toBeCloseTo(
          hundredths * 10,
        );
      },
    );
    fc.assert(property, { seed: 7 });
  });
});

it.each([
  ["un lado fijo y el otro flotante", "fixed-supported"],
  ["incastrata ai due lati", "fixed-fixed"],
  ["1 metro libre, apoyado-apoyado", "supported-supported"],
  ["bottom fixed, top free", "fixed-free"],
  ["bk and bf blocks", "fixed-supported"],
  ["unsupported length from the fixed end", undefined],
])("the mounting in “%s” is %s", (text, mounting) => {
  expect(mountingIn(text)).toBe(mounting);
});
