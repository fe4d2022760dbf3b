import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { evaluate, ratesOf } from "./evaluate.ts";

// The planner was tuned on these questions, so the floors sit above its targets and guard against regressions only.
it("keeps its scores on the fixed question set", async () => {
  const rows = await evaluate(fileURLToPath(new URL("questions.jsonl", import.meta.url)));
  const failures = rows
    .filter(({ outcome }) => outcome !== "right")
    .map(({ id, outcome }) => `${id} ${outcome}`)
    .join(", ");
  const { answered, declined, wrong } = ratesOf(rows);
  expect(rows).toHaveLength(100);
  expect(answered, failures).toBeGreaterThanOrEqual(0.95);
  expect(declined, failures).toBeGreaterThanOrEqual(0.93);
  expect(wrong, failures).toBeLessThanOrEqual(0.03);
});
