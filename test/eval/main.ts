// npm run eval -- [QUESTIONS.jsonl] [--failures] [--kind=lookup] [--half=odd|even]
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { evaluate, ratesOf } from "./evaluate.ts";
import { summarise } from "./score.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { failures: { type: "boolean" }, kind: { type: "string" }, half: { type: "string" } },
});
if (values.half !== undefined && !["odd", "even"].includes(values.half)) throw new Error("--half is odd or even");

const file = positionals[0] ?? fileURLToPath(new URL("questions.jsonl", import.meta.url));
const rows = (await evaluate(file))
  .filter((_, index) => !values.half || index % 2 === (values.half === "odd" ? 0 : 1))
  .filter(({ kind }) => !values.kind || kind === values.kind);
if (rows.length === 0) throw new Error(`${file} has no such questions`);

for (const { id, kind, outcome, question, answer } of values.failures ? rows : []) {
  if (outcome !== "right") console.log(`${id} ${kind} ${outcome}: ${question}\n  ${answer}\n`);
}
const percent = (rate: number): string => (Number.isNaN(rate) ? "none asked" : `${(100 * rate).toFixed(1)} %`);
const { answered, declined, wrong } = ratesOf(rows);
console.log(summarise(rows).join("\n"));
console.log(`answerable, right and cited: ${percent(answered)}`);
console.log(`unanswerable, declined: ${percent(declined)}`);
console.log(`all, wrong: ${percent(wrong)}`);
