import { expect, it } from "vitest";
import { analyse } from "../../language/question.ts";
import { figuresIn, lookUp } from "../testing.ts";
import { readInContext } from "./follow-up.ts";

it.each<[string, number]>([
  ["¿Qué carga dinámica tiene el RB4010? >> y la del 20030?", 114],
  ["RB20030 dynamic rating >> and its weight?", 6.7],
  ["RB20030 dynamic rating >> and C0?", 200],
  ["RB4010 carga dinámica >> y la estática? >> y del 20030?", 200],
  ["Carico statico della KGF-D 2505? >> e quella passo 10?", 25],
  ["KGM-N 2505 static rating >> and the 3210?", 53],
  ["R32-05K6-FSCDIN dynamic rating >> what about the 40?", 25900],
  ["BK25 locknut torque >> and on the FK?", 20.6],
  ["ZKLN2557.2RS max speed >> and the 2Z?", 4700],
  ["starting torque of the RU178 >> and the next size up?", 20],
  ["Tengo un soporte FK25 >> ¿a cuánto tengo que apretar la tuerca del soporte?", 20.6],
  ["lead error of a T3 over 1400 mm stroke >> and T5?", 55],
  ["lead error of a T3 over 1400 mm stroke >> and for 2000?", 35],
  ["par de apriete de los M8 de la brida THK >> y los de 10?", 70],
  ["juego radial RB 20030 C1 >> y con CC0?", -10],
  ["quanto olio per una vite da 25? >> e da 40?", 0.9],
])("%s", async (conversation, expected) => {
  const { status, answer } = await lookUp(conversation);
  expect(status).toBe("answered");
  expect(figuresIn(answer)).toContain(expected);
});

it("declines a size that the series lacks", async () => {
  expect((await lookUp("RU85 weight >> and the 100?")).status).toBe("not-covered");
});

it("does not repeat the last column for a question of advice", async () => {
  expect((await lookUp("RU148 peso >> y como lo engraso?")).confidence).toBeLessThan(0.35);
});

it("takes the part chosen in the selector", async () => {
  expect(figuresIn((await lookUp("how much does it weigh?", { part: "RB 20030" })).answer)).toContain(6.7);
});

it("takes the part that the last answer named", () => {
  const history = [
    { role: "user" as const, content: "which is the biggest RU?" },
    { role: "assistant" as const, content: "RU 445 — bore: 350 mm [1]." },
  ];
  expect(readInContext(analyse({ question: "and its weight?", history })).subjects[0]?.parts[0]?.designation).toBe(
    "RU 445",
  );
});
