import { expect, test } from "vitest";
import { matchesOf } from "./matches.ts";

test.each([/(\d+) ?mm/g, /\d*/g, /x/g])("finds what matchAll finds, also on a second call: %s", (pattern) => {
  const text = "25 mm by 5mm";
  const expected = [...text.matchAll(pattern)];
  expect(matchesOf(pattern, text)).toEqual(expected);
  expect(matchesOf(pattern, text)).toEqual(expected);
});

test("refuses a pattern that would match in one place for ever", () => {
  expect(() => matchesOf(/mm/, "5 mm")).toThrow(/flag g/);
});
