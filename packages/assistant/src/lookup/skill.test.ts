import { parts } from "@raceway/catalog/tables";
import fc from "fast-check";
import { expect, it } from "vitest";
import { lookUp } from "./testing.ts";
import { CONCEPTS } from "./text/concepts.ts";
import { root } from "./text/terms.ts";

const vocabulary = Object.entries(CONCEPTS).flatMap(([concept, words]) =>
  [concept, ...words.split(" ")].map((word) => ({ word, concept })),
);

const word = fc.oneof(
  fc.string({ unit: "binary", maxLength: 8 }),
  fc.constantFrom(...vocabulary.map((entry) => entry.word.replaceAll("_", " "))),
  fc.constantFrom(...parts().map(({ designation }) => designation)),
  fc.constantFrom(
    "RB",
    "RU",
    "KGF-D",
    "DEB",
    "BK",
    "T5",
    "CC0",
    "UU",
    "M8",
    "32x10",
    "and",
    "?",
    ">>",
    "means",
    "biggest",
    "equivalent",
    "cover",
    "constructor",
    "__proto__",
  ),
  fc.oneof(fc.nat(5000), fc.double()).map(String),
);

it("gives any text a well-formed reply or none", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(word, { minLength: 1, maxLength: 8 }), async (words) => {
      const text = words.join(" ");
      const { answer = "", citations = [], status, confidence } = await lookUp(text);
      expect(confidence).toBeLessThan(0.95);
      expect(answer.length).toBeLessThanOrEqual(1200);
      if (!/NaN|Infinity|null/.test(text)) expect(answer).not.toMatch(/NaN|undefined|\bnull\b|\[object/);
      if (status === "answered") expect(citations.length).toBeGreaterThan(0);
      for (const [, mark] of answer.matchAll(/\[(\d+)\]/g)) expect(citations[Number(mark) - 1]).toBeDefined();
    }),
    { seed: 20, numRuns: 400 },
  );
}, 120_000);

it("gives no word two meanings", () => {
  const clashes = vocabulary.filter((entry) =>
    vocabulary.some((other) => other.concept !== entry.concept && root(other.word) === root(entry.word)),
  );
  expect(clashes).toEqual([]);
});
