import { notes } from "@raceway/catalog/notes";
import { LANGS } from "@raceway/core";
import { expect, it } from "vitest";
import { type DeclineReason, decline } from "../answer/decline.ts";
import { analyse } from "../language/question.ts";
import { scopeSkill } from "./scope.ts";

function refusalOf(text: string, earlier: string[] = [], makers?: string[]) {
  const question = analyse({ question: text, history: earlier.map((content) => ({ role: "user", content })) });
  const draft = scopeSkill.claim(question, { lang: question.lang, makers })?.answer();
  const reasons: DeclineReason[] = ["brand", "product", "commercial", "silent"];
  return reasons.find((reason) => JSON.stringify(decline(reason, question.lang)) === JSON.stringify(draft));
}

it.each([
  ["dynamic rating of a TBI 25x10 nut", "brand"],
  ["che grasso usa THK per le sue viti a ricircolo?", "brand"],
  ["HIWIN crossed roller bolt torque", "brand"],
  ["equivalente HIWIN de una tuerca Korta", "brand"],
  ["che precarico scelgo per il pattino della guida lineare?", "product"],
  ["par de apriete del raíl HGR20", "product"],
  ["paso de un husillo trapezoidal de 30", "product"],
  ["how do I tension the timing belt on my ball screw drive", "product"],
  ["acoplamiento entre motor y husillo, ¿a qué par va la abrazadera?", "product"],
  ["what grease for the gearbox on the ballscrew", "product"],
  ["il grasso G03 scade?", "silent"],
  ["it goes in an explosive atmosphere, is the screw certified?", "silent"],
  ["quanto costa una chiocciola R25-10K4?", "commercial"],
  ["¿cuántos años de garantía tiene el husillo?", "commercial"],
  ["a cuántas rpm puede girar como máximo un RU124", "silent"],
  ["how many grams of grease go into an RB10020", "silent"],
  ["which Loctite for the locknut", "silent"],
  ["para qué sirve la grasa G09", "silent"],
  ["what is the HIWIN ZQX series", "silent"],
  ["the steel of a BK17 block", "silent"],
  ["what do you charge to machine the ends?", "commercial"],
  ["quanto fate pagare la lavorazione dei codoli?", "commercial"],
  ["THK slewing ring with gear teeth, what module?", "product"],
])("declines %s", (question, reason) => {
  expect(refusalOf(question)).toBe(reason);
});

it.each([
  "how parallel must the screw be to the linear guides?",
  "is a ball screw more efficient than a trapezoidal screw?",
  "can I put SKF grease on my ball screw?",
  "I'm replacing a Rexroth screw with a HIWIN one. How flat must the seats be?",
  "el husillo cuesta girar tras apretar los soportes",
  "does the belt's pull hurt the nut?",
  "my stepper tops out at 1500 rpm, what lead do I need for 15 m/min?",
  "what is the HIWIN G04 grease for?",
  "what is the HIWIN FSCDIN series?",
  "it sits on a BK17, what steel is the screw?",
  "which THK slewing bearing has mounting holes?",
  "coupling end runout on a T7 screw",
  "il giunto del robot oscilla di pochi gradi, è un problema?",
  "does HIWIN give a certificate with the screw",
  "quali sono le quote della flangia?",
  "quanta rigidezza guadagno col fisso-fisso?",
])("lets through %s", (question) => {
  expect(refusalOf(question)).toBeUndefined();
});

it("keeps declining a follow-up on another brand, until one of ours is named", () => {
  expect(refusalOf("and the 32 mm one?", ["what preload do NSK screws have?"])).toBe("brand");
  expect(refusalOf("and HIWIN?", ["what preload do NSK screws have?"])).toBeUndefined();
});

it("declines a maker that the site does not carry", () => {
  expect(refusalOf("how do I store a NEFF screw?", [], ["hiwin"])).toBe("brand");
});

it("turns away under 0.3 % of the notes' own asks", () => {
  const asks = notes().flatMap((note) => LANGS.flatMap((lang) => note.asks[lang]));
  expect(asks.filter((ask) => refusalOf(ask)).length / asks.length).toBeLessThan(0.003);
});
