import { expect, it } from "vitest";
import { figuresIn, lookUp } from "../testing.ts";

it.each<[string, (number | string)[]]>([
  ["T5 screw, 2300 mm stroke: lead error?", [78]],
  ["vite rettificata T5, corsa 2300 mm: tolleranza ep?", [78]],
  ["husillo T3 con 1.250 mm de recorrido, ¿qué error de paso tiene?", [24]],
  ["husillo T3 con 1251 mm de recorrido, ¿qué error de paso tiene?", [29]],
  ["how far off can a T1 be over 2 m of travel?", [18]],
  ["quanto sbaglia una rettificata T3 su un metro", [21]],
  ["RU228 P4 radial runout of the inner ring", [6]],
  ["salto del aro exterior de un RU 228 en P2", [7]],
  ["RU228 width tolerance", [-100]],
  ["coppia di spunto RU445 CC0", [20, 55]],
  ["RU66 clearance in C0", [30]],
  ["juego radial del RB 20030 en C1", [60, 130]],
  ["RB with a pitch circle of 225 mm, C1 clearance?", [60, 120]],
  ["RB20030USP CC0 gioco radiale", [-10]],
  ["cross roller with 200 mm OD: how many bolts in the flange?", [12, "M4", "M8"]],
  ["rodillos cruzados de 201 de exterior, cuántos tornillos en la brida", [16, "M5", "M12"]],
  ["quante viti sulla flangia di un RB 4010?", [8, "M3", "M5"]],
  ["M5 cap screws on the presser flange of a cross roller - Nm?", [9]],
  ["par para tornillos de métrica 16 en la tapa del THK", [200]],
  ["RB con gioco C1, gira l'anello esterno: tolleranze per albero e sede?", ["g6", "Js7"]],
  ["fit for a THK ring with C0, shaft turns", ["h5", "H7"]],
  ["how much grease for a single DEB 40x10 with 4 circuits?", [3, 6, 200]],
  ["quanto grasso per una doppia chiocciola DDB 25x10 a 4 circuiti?", [1.5, 3.1]],
  ["cuánto aceite lleva un husillo de 50", [1.1, 1]],
  ["what goes on the other end if I use an FK25?", ["FF25"]],
  ["which shaft end for the WBK30DF?", ["W1-30"]],
  ["Fino a che diametro arrivano le viti rullate HIWIN?", [63, 80]],
  ["largo máximo de un husillo torneado de 40", [6500, 6000]],
])("%s", async (question, expected) => {
  const { status, confidence, answer = "" } = await lookUp(question);
  expect(status).toBe("answered");
  expect(confidence).toBeGreaterThan(0.86);
  for (const value of expected) expect(typeof value === "number" ? figuresIn(answer) : answer).toContain(value);
});

it.each(["THK flange bolts M14, torque?", "oil amount for a 45 mm HIWIN screw", "gioco radiale RU124 C1"])(
  "gives no neighbouring row: %s",
  async (question) => {
    expect((await lookUp(question)).status).toBe("not-covered");
  },
);

it.each([
  "Vite rullata classe T7 con 1800 mm di corsa utile: di quanto può sbagliare?",
  "Husillo con núcleo de 21,8 mm y 1500 mm entre apoyos, un lado fijo y el otro flotante. ¿Hasta cuántas rpm puedo llevarlo?",
  "el eje solo se mueve 20 mm adelante y atrás, cómo engraso la tuerca",
  "are 7200 series bearings ok at the fixed end",
  "What fit for a THK ring with C1 under impact?",
])("leaves to others: %s", async (question) => {
  expect((await lookUp(question)).confidence).toBeLessThan(0.35);
});
