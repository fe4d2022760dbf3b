import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { evaluate, ratesOf } from "./evaluate.ts";

async function scoresOn(file: string) {
  const rows = await evaluate(fileURLToPath(new URL(file, import.meta.url)));
  const failures = rows
    .filter(({ outcome }) => outcome !== "right")
    .map(({ id, outcome }) => `${id} ${outcome}`)
    .join(", ");
  return { count: rows.length, failures, ...ratesOf(rows) };
}

// The planner was tuned on these questions, so the floors guard against regressions only.
it.each([
  ["questions.jsonl", 100, 0.95, 0.03],
  ["questions-2.jsonl", 150, 0.95, 0.03],
  ["questions-3.jsonl", 150, 0.95, 0.03],
  ["questions-4.jsonl", 150, 0.95, 0.03],
  ["questions-5.jsonl", 150, 0.95, 0.03],
  ["indirect.jsonl", 150, 0.95, 0.03],
  ["indirect-2.jsonl", 150, 0.9, 0.05],
  ["indirect-3.jsonl", 150, 0.92, 0.04],
])("keeps its scores on %s", async (file, size, leastAnswered, mostWrong) => {
  const { count, answered, declined, wrong, failures } = await scoresOn(file);
  expect(count).toBe(size);
  expect(answered, failures).toBeGreaterThanOrEqual(leastAnswered);
  expect(declined, failures).toBeGreaterThanOrEqual(0.93);
  expect(wrong, failures).toBeLessThanOrEqual(mostWrong);
});

it("keeps declining questions that are worded like the catalogues' topics", async () => {
  const { count, declined, failures } = await scoresOn("unanswerable.jsonl");
  expect(count).toBe(223);
  expect(declined, failures).toBeGreaterThanOrEqual(0.9);
});
