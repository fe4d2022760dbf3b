import { expect, it } from "vitest";
import { errorsOf, expectNear } from "../../test/support.ts";
import { convert, UNITS } from "./units.ts";

/** The units of a row all state the same amount. */
const EQUAL_AMOUNTS = [
  { N: 9806.65, kN: 9.806_65, kgf: 1000 },
  { µm: 2e6, mm: 2000, cm: 200, m: 2, km: 0.002 },
  { "mm/s": 500, "m/s": 0.5, "mm/min": 30_000, "m/min": 30 },
  { "mm/s²": 3000, "m/s²": 3 },
  { rpm: 60, "rad/s": 2 * Math.PI },
  { "°": 90, rad: Math.PI / 2 },
  { N·m: 9.806_65, kN·m: 0.009_806_65, N·cm: 980.665, N·mm: 9806.65, kgf·m: 1, kgf·cm: 100, kgf·mm: 1000 },
  { g: 5e5, kg: 500, t: 0.5 },
  { ms: 1.8e6, s: 1800, min: 30, h: 0.5 },
  { W: 750, kW: 0.75 },
  { "N/µm": 980.665, "kgf/µm": 100 },
  { "kg·m²": 9.806_65, "kg·cm²": 98_066.5, "kgf·mm·s²": 1000 },
];

it("converts between any two units of a dimension", () => {
  expect(EQUAL_AMOUNTS.flatMap(Object.keys)).toEqual(Object.keys(UNITS));
  for (const amounts of EQUAL_AMOUNTS.map(Object.entries)) {
    for (const [from, value] of amounts)
      for (const [to, expected] of amounts) expectNear(convert(value, from, to), expected);
  }
});

it.each([
  [1, "kg", "N", "to"],
  [1, "constructor", "N", "from"],
  [Number.NaN, "kN", "N", "value"],
])("refuses %d %s in %s", (value, from, to, path) => {
  expect(errorsOf(() => convert(value, from, to))[0].path).toBe(path);
});
