import { expect, it } from "vitest";
import { compose } from "./compose.ts";

const cite = (section: string) => ({ source: "hiwin-es", title: "T", section, pages: [], pageBasis: "none" as const });
const [a, b, c] = [cite("1"), cite("2"), cite("3")];

it("numbers citations by first mention, once each, and drops the unmarked", () => {
  const composed = compose([
    { text: "One [2]. Two [1].", citations: [a, b, c] },
    { text: "Three.", citations: [{ ...a }] },
  ]);
  expect(composed).toEqual({ answer: "One [1]. Two [2]. Three [2].", citations: [b, a] });
});

it("leaves out optional statements, last first, with their citations", () => {
  const long = "x".repeat(700);
  const composed = compose([
    { text: "Needed.", citations: [a] },
    { text: long, citations: [b], optional: true },
    { text: long, citations: [c], optional: true },
  ]);
  expect(composed).toEqual({ answer: `Needed [1]. ${long} [2]`, citations: [a, b] });
});

it("cuts an overlong answer at a sentence, never inside a figure", () => {
  const { answer, citations } = compose([
    { text: "Tighten to 188 N·m [1]. ".repeat(60).trim(), citations: [a] },
    { text: "Lost.", citations: [b] },
  ]);
  expect(answer.length).toBeLessThanOrEqual(1200);
  expect(answer.endsWith("188 N·m [1].")).toBe(true);
  expect(citations).toEqual([a]);
});
