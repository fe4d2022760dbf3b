import { expect, it } from "vitest";
import { formatList, formatNumber, formatQuantity } from "./numbers.ts";

it.each([
  [0.06, "es", undefined, "0,06"],
  [0.0000116, "en", undefined, "0.0000116"],
  [1250, "it", undefined, "1250"],
  [101170, "es", undefined, "101\u00a0170"],
  [-15540.5, "en", undefined, "-15\u00a0540.5"],
  [0.1 + 0.2, "en", undefined, "0.3"],
  [1453.62, "it", 4, "1454"],
  [9.1e8, "es", 4, "9,1 × 10⁸"],
] as const)("writes %d in %s", (value, lang, digits, text) => {
  expect(formatNumber(value, lang, digits)).toBe(text);
});

it("refuses NaN", () => {
  expect(() => formatNumber(Number.NaN, "en")).toThrow(RangeError);
});

it("adds units and joins lists the local way", () => {
  expect(formatQuantity(21.221, "N·m", "es", 3)).toBe("21,2 N·m");
  expect(formatList(["a", "b", "c"], "it", "or")).toBe("a, b o c");
});
