import { expect, it } from "vitest";
import { createAssistant } from "../assistant.ts";

const ask = (question) => createAssistant().ask({ question });

it.each([
  "max misalignment for a 25mm oldham coupling",
  "codice TARIC per una vite a ricircolo",
  "what size keyway broach for a 20mm pulley",
  "qué aceite lleva el compresor del taller",
])("takes no table for %s", async (question) => {
  expect(await ask(question)).toMatchObject({ status: "not-covered", citations: [] });
});

it.each([
  ["nameplate static rating of RU85", /RU 85 — static load rating/],
  ["drive torque for a palletiser, 3 kN, lead 10", /5\.305\sN·m/], // 3000 × 10 / (2000 π × 0.9)
  ["which support for a 25 mm screw", /BK/],
])("still answers %s", async (question, expected) => {
  expect((await ask(question)).answer).toMatch(expected);
});

it.each(["max thrust on a BK 30 block?", "chiocciola neff kgf-n 3240, quanto porta di dinamico?"])(
  "adds no note to %s",
  async (question) => {
    expect((await ask(question)).answer).not.toContain("\n");
  },
);
