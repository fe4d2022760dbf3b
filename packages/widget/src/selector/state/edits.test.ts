import { expect, test } from "vitest";
import { designOf, draftOf } from "./draft.ts";
import { describeLoadsBy, removeRow, setValue, typeNumber } from "./edits.ts";
import { PRESETS } from "./presets.ts";

const thirds = [100, 200, 300].map((forceN) => ({ forceN, speedMmS: 50, timePercent: 100 / 3 }));

test("a machine becomes a load table that sums to 100, and comes back untouched", () => {
  const draft = draftOf(PRESETS.router, "router");
  describeLoadsBy(draft, "loads", { phases: thirds });
  const { motion, phases, strokeMm } = designOf(draft).application;
  expect([motion, strokeMm]).toEqual([undefined, 1500]);
  expect(phases.map(({ timePercent }) => timePercent)).toEqual([33.34, 33.33, 33.33]);
  describeLoadsBy(draft, "machine", undefined);
  expect(designOf(draft).application).toMatchObject(PRESETS.router.application);
  expect(designOf(draft).application.phases).toBeUndefined();
});

test("a load table that the visitor edited is not overwritten from the machine", () => {
  const draft = draftOf(PRESETS.router, "router");
  describeLoadsBy(draft, "loads", { phases: thirds });
  setValue(draft, "application.phases.0.forceN", 777);
  describeLoadsBy(draft, "machine", undefined);
  describeLoadsBy(draft, "loads", { phases: thirds });
  expect(designOf(draft).application.phases[0].forceN).toBe(777);
});

test("faulty text moves up with its row when an earlier row is removed", () => {
  const draft = draftOf(PRESETS.router);
  describeLoadsBy(draft, "loads", { phases: thirds });
  typeNumber(draft, { path: "application.phases.0.forceN" }, "first");
  typeNumber(draft, { path: "application.phases.2.forceN" }, "third");
  removeRow(draft, "application.phases", 0);
  expect([...draft.typed].map(([path, { text }]) => [path, text])).toEqual([["application.phases.1.forceN", "third"]]);
});

test("a field in another unit is stored in the request's", () => {
  const draft = draftOf(PRESETS.router);
  typeNumber(draft, { path: "application.motion.accelerationMmS2", scale: 1000 }, "1,1");
  expect(designOf(draft).application.motion.accelerationMmS2).toBe(1100);
});
