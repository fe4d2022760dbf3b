import { expect, it } from "vitest";
import { analyse } from "../language/question.ts";
import { notesSkill } from "./notes-skill.ts";

it.each([
  ["what is the buckling load of a 21.8 mm root screw over 1500 mm?", "needs-input"],
  ["what is the buckling formula for a 21.8 mm root screw over 1500 mm?", "answered"],
  ["what is the buckling load of a ball screw?", "answered"],
])("gives the bare formula for %s as %s", async (question, status) => {
  const draft = await notesSkill.claim(analyse({ question }), { lang: "en" })?.answer();
  expect(draft).toMatchObject({ status, answer: expect.stringContaining("Fkmax") });
});
