import { expect, it } from "vitest";
import { createAssistant } from "../assistant.ts";

function ask(question: string, ...earlier: string[]) {
  return createAssistant().ask({ question, history: earlier.map((content) => ({ role: "user", content })) });
}

it("answers the same words from each product's own catalogue", async () => {
  const ring = await ask("how often do I regrease a crossed roller bearing?");
  const screw = await ask("how often do I regrease a ball screw?");
  expect(ring.answer).toContain("3 to 6 months");
  expect(ring.citations.every(({ source }) => source === "thk-es")).toBe(true);
  expect(screw.answer).toContain("200 to 600");
  expect(screw.citations.some(({ source }) => source === "thk-es")).toBe(false);
});

it("reads through typos and missing accents", async () => {
  const { answer, lang } = await ask("precaga maxima tuerka doble hiwin");
  expect(lang).toBe("es");
  expect(answer).toMatch(/10\s%/);
});

it("keeps to the family of a mistyped product", async () => {
  expect((await ask("cada cuanto engraso el husilo")).answer).not.toContain("THK");
  expect((await ask("how often do I regrease a cross roler")).answer).not.toContain("HIWIN");
});

it("carries the topic into a follow-up", async () => {
  expect((await ask("y si va en vertical?", "cada cuánto engraso el husillo hiwin")).answer).toMatch(/50\s%/);
  expect((await ask("and for THK?", "how often do I regrease a hiwin ball screw?")).answer).toContain("3 to 6 months");
});

it("works a rule of thumb out for the ring that was named", async () => {
  // 0.6 × (210 − 150) / 2
  const { answer } = await ask("how thick should the housing wall be?", "I've got an RB15025 in a rotary table");
  expect(answer).toMatch(/18\smm/);
  expect(answer).not.toContain("Still to answer");
});

it("does not open with a yes or no that was written for another wording", async () => {
  const { answer } = await ask("can I leave the ball screw without bellows among the swarf?");
  expect(answer).toContain("bellows");
  expect(answer).not.toMatch(/\bYes\b/);
});

it("adds a note to a table's figure only when more was asked", async () => {
  expect((await ask("RB 50050 weight")).answer).not.toContain("people");
  expect((await ask("what does an RB 50050 weigh, and can one person lift it by hand?")).answer).toContain("people");
});

it("shows no further note on another subject", async () => {
  const { answer } = await ask("can the ball nut cope with sideways load");
  expect(answer).toMatch(/^Radial loads/);
  expect(answer).not.toContain("\n");
});

it("gives a screw the lubricants' temperature limit before a support bearing's", async () => {
  expect((await ask("maximum temperature for a ball screw")).answer.split("\n")[0]).toMatch(/80\s°C/);
});

it.each([
  ["how do I store a ball screw", /^Storing a ball screw/],
  ["how do I store the grease", /^Storing and disposing of lubricants/],
  ["How much preload can a single HIWIN nut take?", /^Maximum preload/],
  ["can a single HIWIN nut be preloaded?", /^Ways to preload/],
  ["come si smonta la chiocciola", /^Smontare la chiocciola/],
  ["como se engrasa un husillo", /^Lubricar y mantener/],
])("leads with the right one of sibling notes for %s", async (question, title) => {
  expect((await ask(question)).answer).toMatch(title);
});

it("answers for both products when the question names neither", async () => {
  const { answer } = await ask("which grease?");
  expect(answer).toContain("lithium soap");
  expect(answer).toContain("NLGI 1 or 2");
});

it("does not take the people in a story for its topic", async () => {
  const { answer } = await ask("il mio collega chiede: olio della centralina bevuto, deve vomitare?");
  expect(answer).toMatch(/^Lubrificante negli occhi o ingerito/);
});

it.each([
  "what's the weather like in Milan",
  "ciao, chi ha vinto la partita ieri?",
  "write me a poem about ball screws",
])("gives no nearest note for %s", async (question) => {
  expect(await ask(question)).toMatchObject({ status: "not-covered", citations: [] });
});
