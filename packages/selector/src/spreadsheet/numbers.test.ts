import fc from "fast-check";
import { expect, test } from "vitest";
import { decimalMarkOf, figureOf, valuesOf } from "./numbers.ts";

const read = (cell, mark) => (figureOf(cell) ? valuesOf(figureOf(cell), mark) : []);

test.each([
  ["12,5", 12.5],
  ["12.5", 12.5],
  ["1.250,75", 1250.75],
  ["1,250.75", 1250.75],
  ["1 250,75", 1250.75],
  ["1'250.75", 1250.75],
  ["1.250.000", 1_250_000],
  ["0,125", 0.125],
  ["1250.000", 1250],
  [".5", 0.5],
  ["1,5E+03", 1500],
  ["−300", -300],
  ["(300)", -300],
  ["300-", -300],
  ["-€12.50", -12.5],
  ["€ -12,50", -12.5],
  ["85,- €", 85],
  ["８４．５", 84.5],
  ["-0", 0],
])("%s is %d", (cell, value) => {
  expect(read(cell)).toEqual([value]);
});

test.each(["", "abc", "1,2,3", "12 5", "1.25.000", "10-15", "1/2", "2026-12-20", "1e999", ".", "--5"])(
  "%j is no number",
  (cell) => {
    expect(read(cell)).toEqual([]);
  },
);

test("1.250 has two readings until a mark is known", () => {
  expect([read("1.250"), read("1.250", ","), read("1.250", "."), read("-1,250")]).toEqual([
    [1250, 1.25],
    [1250],
    [1.25],
    [-1250, -1.25],
  ]);
});

test("the mark is taken from a file only where its figures agree", () => {
  expect(decimalMarkOf(["1.250", "12,5 €", "7"])).toBe(",");
  expect(decimalMarkOf(["1.250", "2.500", "7"])).toBeUndefined();
  expect(decimalMarkOf(["1.250", "12,5", "3.5"])).toBeUndefined();
});

test("a number that a locale has formatted is among its readings, and the only one under that locale's mark", () => {
  const locales = fc.constantFrom(["en", "."], ["es", ","], ["it", ","], ["de", ","], ["de-CH", "."]);
  fc.assert(
    fc.property(
      fc.integer({ min: -2e9, max: 2e9 }),
      fc.constantFrom(1, 100, 1000),
      locales,
      (count, scale, [locale, mark]) => {
        const cell = (count / scale).toLocaleString(locale);
        expect(read(cell)).toContain(count / scale);
        expect(read(cell, mark)).toEqual([count / scale]);
      },
    ),
    { seed: 6, numRuns: 500 },
  );
});
