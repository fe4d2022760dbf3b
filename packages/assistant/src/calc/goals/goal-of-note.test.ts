import { notes } from "@raceway/catalog/notes";
import { expect, it } from "vitest";
import { createAssistant } from "../../assistant.ts";
import { RESULTS_BY_NOTE } from "./goal-of-note.ts";

const answerTo = async (question) => (await createAssistant().ask({ question })).answer;

it("names only notes that exist", () => {
  expect(notes().map(({ id }) => id)).toEqual(expect.arrayContaining(Object.keys(RESULTS_BY_NOTE)));
});

it("works out the formula of the best note", async () => {
  // 24 000 mm/min / 3000 rpm
  expect(await answerTo("motore da 3000 giri, voglio 24 m/min. passo?")).toMatch(/^Passo necessario: 8\smm/);
});

it("gives class T5 for each process when none is named", async () => {
  // Rolled: 1000 / 300 × 23 µm. Peeled and ground: the table's row for 800 to 1000 mm.
  expect(await answerTo("lead error of a T5 screw over 1000 mm")).toMatch(
    /rolled.*76\.67.*peeled and ground.* 40\sµm/s,
  );
  expect(await answerTo("lead error of a rolled T5 screw over 1000 mm")).not.toMatch(/40\sµm/);
});
