import fc from "fast-check";
import { expect } from "vitest";
import { InputError } from "../src/index.ts";

export const SEEDED = { seed: 3408, numRuns: 300 };

/** `tolerance` is relative. */
export function expectNear(actual, expected, tolerance = 1e-9) {
  if (actual === expected) return;
  const error = Math.abs(actual - expected) / Math.abs(expected);
  expect(error, `${actual} against ${expected}`).toBeLessThanOrEqual(tolerance);
}

/** Holds when the figure, rounded to the step in which its source prints it, is the printed one. */
export function expectPrinted(actual, printed, step = 1) {
  expect(Math.abs(actual - printed), `${actual} against the printed ${printed}`).toBeLessThanOrEqual(step / 2);
}

export function errorsOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) return error.errors;
    throw error;
  }
  throw new Error("the input was accepted");
}

export const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);

export function withShares(rows) {
  const total = rows.reduce((sum, row) => sum + row.timePercent, 0);
  return rows.map((row) => ({ ...row, timePercent: total > 0 ? (row.timePercent / total) * 100 : 100 / rows.length }));
}
