import { expect, test } from "vitest";
import { lineOf } from "./figure.ts";
import { median, percentile } from "./statistics.ts";

test.each([
  [{ value: 150, atMost: 150 }, /150 MB +<= 150 +met$/],
  [{ value: 150.2, atMost: 150 }, /150\.2 MB +<= 150 +MISSED$/],
  [{ value: 24.9, atLeast: 25 }, />= 25 +MISSED$/],
  [{ value: 1, atMost: 0 }, /<= 0 +MISSED$/],
  [{ value: Number.NaN, atMost: 150 }, /MISSED$/],
  [{ value: 12 }, /12 MB$/],
])("a figure stands beside its target: %o", (figure, line) => {
  expect(lineOf({ name: "Memory", unit: "MB", ...figure })).toMatch(line);
});

test("percentiles go by nearest rank", () => {
  const values = Array.from({ length: 100 }, (_, index) => 100 - index);
  expect([median(values), percentile(values, 95), percentile(values, 100)]).toEqual([50, 95, 100]);
  expect(median([])).toBeNaN();
});
