import { expect, it } from "vitest";
import { createAssistant } from "../assistant.ts";

const assistant = createAssistant();

it.each([
  "cuanto nos costarian veinte BK20",
  "quanto viene il RU148",
  "how soon can you send an FK25",
  "cuántos vienen por caja del EK12",
  "how many shims come with the WBK25DF",
  "how much grease goes in a BK25",
  "mi sono cadute le sfere della R25-05K4-FSCDIN, quante sono?",
  "stainless KGF-D 2505 dynamic load?",
  "el RU85 niquelado qué carga aguanta",
])("declines %s", async (question) => {
  expect((await assistant.ask({ question })).status).toBe("not-covered");
});

it.each([
  ["quanto viene lunga la KGF-D 3205", "55 mm"],
  ["RU124 on a stainless plate, bolt circle?", "148 mm"],
  ["have you got the dimensions of the RU85", "120 mm"],
  ["cuántos circuitos tiene la KGF-D 2505", "circuitos: 3"],
  ["cuánto peso aguanta el RU85", "20,3 kN"],
])("still answers %s", async (question, figure) => {
  expect((await assistant.ask({ question })).answer.replace(/\s/g, " ")).toContain(figure);
});
