import fc from "fast-check";
import { expect, test } from "vitest";
import { readNumber } from "./read-number.ts";
import { exact, marginText, rounded } from "./write-number.ts";

test.each([
  ["12,5", 12.5],
  ["12.5", 12.5],
  [" 1250 ", 1250],
  ["1 250", 1250],
  ["12\u00a0500,25", 12500.25],
  ["1.250,5", 1250.5],
  ["1,250.5", 1250.5],
  ["1.250.000", 1250000],
  ["0,052", 0.052],
  ["1250.500", 1250.5],
  ["1,2500", 1.25],
  [",5", 0.5],
  ["5,", 5],
  ["−300", -300],
  ["-0", 0],
  ["2e3", 2000],
])("%j is %d", (text, value) => {
  expect(readNumber(text)).toEqual({ kind: "number", value });
});

test.each([
  ["1.250", [1250, 1.25]],
  ["1,250", [1250, 1.25]],
  ["-20.000", [-20000, -20]],
])("%j is never guessed", (text, readings) => {
  expect(readNumber(text)).toEqual({ kind: "ambiguous", readings });
});

test.each(["abc", "12 kg", "1.2.3", "1,25,000", "1.250.5", "12 5", "-", "1e999", "0x10", "Infinity"])(
  "%j is no number",
  (text) => {
    expect(readNumber(text).kind).toBe("not-a-number");
  },
);

test("a number as shown reads back as itself, or is asked about", () => {
  const shown = fc.tuple(
    fc.integer({ min: -1e9, max: 1e9 }),
    fc.integer({ min: 0, max: 5 }),
    fc.constantFrom("es", "en", "it"),
  );
  fc.assert(
    fc.property(shown, ([digits, decimals, lang]) => {
      const value = Number(`${digits}e-${decimals}`);
      const reading = readNumber(exact(value, lang));
      expect(reading.kind === "ambiguous" ? reading.readings[1] : reading.value).toBe(value);
    }),
    { seed: 1 },
  );
});

test("figures are written the local way", () => {
  expect(exact(-12500.12345, "es")).toBe("−12\u00a0500,12345");
  expect(exact(1250, "it")).toBe("1250");
  expect(rounded(7474.7, "en")).toBe("7475");
  expect(rounded(20.249, "it")).toBe("20,2");
  expect(rounded(9.1e8, "es")).toBe("9,1\u00a0×\u00a010⁸");
  expect(rounded(0.000615, "en")).toBe("6.15\u00a0×\u00a010⁻⁴");
});

test("a margin is never rounded in the part's favour", () => {
  expect([0.299, 0.29, -0.001, 11.9].map((margin) => marginText(margin, "en"))).toEqual([
    "+29\u00a0%",
    "+29\u00a0%",
    "−1\u00a0%",
    "×\u00a012",
  ]);
});
