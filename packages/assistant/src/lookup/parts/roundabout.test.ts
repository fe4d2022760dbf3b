import { describe, expect, it } from "vitest";
import { figuresIn, lookUp } from "../testing.ts";

describe("a column asked for in everyday words or through a story", () => {
  it.each<[string, (number | string)[]]>([
    ["RA 16013 C: quanto regge da fermo?", [44.9]],
    ["RU 124 on a turntable, what will it stand just sitting there", [50.9]],
    ["se ha gripado el rodamiento de un LFA 20, cual pido?", ["6804"]],
    ["what's inside a BF12, it's gone gritty", ["6000ZZ"]],
    ["lost the little clip off the end of an EF12, what do I ask for", ["S10"]],
    ["the little grub screw in the BK25 locknut, keep stripping them. how tight?", [5]],
    ["FK20, la ghiera ha un granetto di ottone, quanto lo chiudo?", [1.5]],
    ["hago el alojamiento roscado para una R25-10T3-SE, que rosca lleva?", ["M45"]],
    ["la espiral neff 30/450/40 me cabe en un hueco de 55? cuanto hace por fuera", [53]],
    ["shaft's 35 at the fixed end, ZKLN3572 2Z. how fast can it go on grease", [3800]],
    ["R32-05T5-AME, che filetto hanno i buchi per attaccarci la puleggia", ["M8"]],
    ["RE 20030: hasta que diametro puedo subir el resalte del eje y cual es el minimo en la caja", [221, 258]],
    ["neff KGS-2005, para la velocidad crítica me pide el diámetro del fondo", [16.9]],
    ["ZKLN3062.2Z, que tuerca le pongo y a cuanto va", ["HIR30", 32]],
    ["col micrometro l'RU445 mi viene un filo piu basso di 45. di quanto puo stare sotto?", [-150]],
  ])("%s", async (question, expected) => {
    const { status, answer } = await lookUp(question);
    expect(status).toBe("answered");
    for (const value of expected) expect(typeof value === "number" ? figuresIn(answer) : answer).toContain(value);
  });
});

it("says so when the data sheet is a guess", async () => {
  const { answer } = await lookUp("how chunky is an RB 20030?");
  expect(answer).toMatch(/^I am not sure/);
  expect(figuresIn(answer)).toEqual(expect.arrayContaining([200, 280, 30]));
});

it("does not call a figure missing because another table has a column of that name", async () => {
  const { answer } = await lookUp("cutting the key for a neff KGM-N 8010, slot width and depth?");
  expect(figuresIn(answer)).toEqual(expect.arrayContaining([8, 3.1]));
  expect(answer).not.toMatch(/does not give/);
});

it.each([
  "what size is the packing crate for an RB 80070",
  "cuanta corriente puede pasar por un RB 17020 al soldar",
  "EK12, quanto è lungo il cavo del sensore",
  "BK20, quanto è spessa la brunitura?",
  "RA 10008, how magnetic is it",
  "R40-10T4-DEB, quanto è largo l'imballo",
  "BK15, how many can I get on a pallet",
  "RU124, de cuanto son los rodillos",
])("gives no figures of the part for: %s", async (question) => {
  expect((await lookUp(question)).status).not.toBe("answered");
});
