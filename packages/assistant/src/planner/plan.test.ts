import { expect, it } from "vitest";
import { createAssistant } from "../assistant.ts";

it.each([
  // 20 000 mm/min ÷ 2000 rpm
  ["stepper does 2000 rpm, need 20 m/min. lead?", /lead: 10 mm/],
  ["what current for a nema 23 stepper", /not in my catalogues/],
  ["what does the T in R25-5T4 mean", /T is internal/],
  ["K of R40-20K4-FSC", /stiffness: 870/],
  ["how long is a 22.401.24", /2450\smm/],
  ["SLA20 circlip size", /20x1\.2/],
  ["how do I size a crossed roller bearing", /^Sizing a crossed roller/],
  // 0.6 × (210 − 150) / 2
  ["how much metal around a cross roller of bore 150 and OD 210?", /18\smm/],
])("gives %s to the skill that knows", async (question, expected) => {
  expect((await createAssistant().ask({ question })).answer).toMatch(expected);
});
