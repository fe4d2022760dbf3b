import { expect, it } from "vitest";
import { focusOf } from "./focus.ts";

it.each([
  ["en", "what is the flash point of the grease in winter", "flash point", "grease"],
  ["en", "max misalignment for a 25mm oldham coupling", "misalignment", "25mm oldham coupling"],
  ["es", "punto de goteo de la grasa en verano", "punto goteo", "grasa"],
  ["es", "que aceite lleva el compresor", "aceite", "compresor"],
  ["it", "come regolo il sensore senza smontarlo", "regolo", "sensore"],
])("finds what is wanted and of what in %s: %s", (lang, text, wanted, subject) => {
  const words = text.split(" ");
  const focus = focusOf(words, lang);
  const playing = (part) => words.filter((_, at) => focus[at] === part).join(" ");
  expect([playing("wanted"), playing("subject")]).toEqual([wanted, subject]);
});
