import { InputError, LANGS } from "@raceway/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { nuts, rings, UnknownPartError } from "../../index.ts";
import { parts } from "../../tables/index.ts";
import { ballScrewOrderCode, readOrderCode, ringOrderCode } from "../index.ts";

const BROKEN_TEXT = /NaN|undefined|Infinity|\{\w+\}|\[object/;
const spellings = (code) => [
  code,
  code.replaceAll("-", " ").replaceAll(",", "."),
  code.replace(/[ -]/g, "").toLowerCase(),
];
const valuesOf = ({ fields }) => Object.fromEntries(fields.map(({ key, value }) => [key, value]));
const wordsOf = ({ code, fields, remarks }) =>
  [
    code,
    ...fields.flatMap(({ label, meaning, value }) => [label, meaning, value]),
    ...remarks.map(({ message }) => message),
  ].join();

it("reads every designation, however it is spaced", () => {
  const families = ["ball-screw", "crossed-roller", "shaft", "cover"];
  for (const part of parts().filter(({ family }) => families.includes(family))) {
    for (const [index, text] of spellings(part.designation).entries()) {
      const reading = readOrderCode(text, { lang: LANGS[index] });
      if (part.family === "shaft") expect(reading.code).toBe(part.designation);
      else expect(reading.parts.includes(part), text).toBe(true);
      expect(wordsOf(reading)).not.toMatch(BROKEN_TEXT);
    }
  }
}, 60_000);

it("reads back the code built for every HIWIN nut", () => {
  for (const nut of nuts().filter(({ maker }) => maker === "hiwin")) {
    const threadLengthMm = Math.max(120, Math.ceil(nut.nutLengthMm ?? 0) + 20);
    const order = {
      threadLengthMm,
      totalLengthMm: threadLengthMm + 45,
      accuracyClass: nut.process === "ground" ? "T5" : "T7",
    };
    const { code } = ballScrewOrderCode(nut, order);
    expect(code, nut.id).not.toBeNull();
    for (const text of spellings(code)) {
      const reading = readOrderCode(text);
      expect(reading.parts.includes(nut), text).toBe(true);
      expect(valuesOf(reading), text).toMatchObject({
        ...order,
        nominalDiameterMm: nut.nominalDiameterMm,
        leadMm: nut.leadMm,
      });
    }
  }
}, 60_000);

it("reads back the codes built for every ring", () => {
  for (const ring of rings()) {
    const grades = { RU: ["P5", "P2", "USP"], RB: ["0", "PE5"], RE: ["0", "P4"] }[ring.series] ?? ["0"];
    for (const accuracyGrade of ring.grade === "USP" ? ["USP"] : grades) {
      for (const order of [
        { seals: "UU", clearance: "CC0", accuracyGrade },
        { seals: "U", clearance: "C0", accuracyGrade },
      ]) {
        for (const text of spellings(ringOrderCode(ring, order).code)) {
          const reading = readOrderCode(text);
          expect(reading.parts[0], text).toBe(ring);
          expect(valuesOf(reading), text).toMatchObject(order);
        }
      }
    }
  }
}, 60_000);

it("reads or refuses any text, and nothing else", () => {
  const piece = fc.constantFrom(
    ..."R L 2 4 0 25 10 40 K4 T3 T7 FSCDIN DEB DFSC x Q1 650 730 1.500 0,052 0.023 RBS RB RU124 RA6008 25025 C UU CC0 P5 USP B G N KGS SF BK17 , . - /".split(
      " ",
    ),
    " ",
  );
  const real = fc.constantFrom(
    "R25-10K4-FSCDIN-650-730-0,052",
    "RU124 UU CC0 P2 B G -N",
    "R40 10 800 1000 0,052",
    "KGF-D 2505",
  );
  const damaged = fc
    .tuple(real, fc.nat(30), fc.nat(4), piece)
    .map(([code, at, cut, text]) => code.slice(0, at) + text + code.slice(at + cut));
  const pieces = fc.array(piece, { maxLength: 40 }).map((some) => some.join(""));
  let readCount = 0;
  const property = fc.property(
    fc.oneof(fc.string({ unit: "binary" }), pieces, damaged, damaged),
    fc.constantFrom(...LANGS),
    (text, lang) => {
      let reading: ReturnType<typeof readOrderCode>;
      try {
        reading = readOrderCode(text, { lang });
      } catch (error) {
        if (!(error instanceof InputError || error instanceof UnknownPartError)) throw error;
        expect(error.message).not.toMatch(BROKEN_TEXT);
        return;
      }
      expect(wordsOf(reading)).not.toMatch(BROKEN_TEXT);
      expect(readOrderCode(reading.code).code).toBe(reading.code);
      readCount++;
    },
  );
  fc.assert(property, { seed: 25025, numRuns: 1000 });
  expect(readCount).toBeGreaterThan(10);
}, 60_000);
