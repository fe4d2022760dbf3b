import { InputError } from "@raceway/core";
import { describe, expect, it } from "vitest";
import { UnknownPartError } from "../../index.ts";
import { readOrderCode } from "../index.ts";

const valuesOf = (code) => Object.fromEntries(readOrderCode(code).fields.map(({ key, value }) => [key, value]));
const meaningsOf = (code, lang) =>
  Object.fromEntries(readOrderCode(code, { lang }).fields.map(({ key, meaning }) => [key, meaning]));
const remarksOf = (code) => readOrderCode(code).remarks.map(({ id }) => id);

describe("a screw's code", () => {
  it.each([
    "R25-10K4-FSCDIN-650-730-0,052",
    " r 25 10 k 4 fscdin 650 730 0.052\n",
    "r2510k4fscdin6507300,052",
    "R25–10K4–FSC DIN–650–730–0, 052",
    "HIWIN R25_10K4_FSCDIN/650mm/730 mm/T7",
    "R25-10K4,FSCDIN,650,730,0,052",
  ])("reads %j", (code) => {
    expect(valuesOf(code)).toEqual({
      threadHand: "right",
      nominalDiameterMm: 25,
      leadMm: 10,
      ballReturn: "K",
      circuits: 4,
      nutType: "FSCDIN",
      threadLengthMm: 650,
      totalLengthMm: 730,
      accuracyClass: "T7",
    });
    expect(readOrderCode(code).parts.map(({ id }) => id)).toEqual(["hiwin-es-r25-10k4-fscdin"]);
  });

  it("reads starts, filling, seal, a decimal lead and thousands", () => {
    expect(valuesOf("4R20-20K4-DFSCEW")).toMatchObject({ threadStarts: 4, filling: 2, nutType: "FSC", seal: "EW" });
    expect(valuesOf("r82,5t2rsit")).toMatchObject({ nominalDiameterMm: 8, leadMm: 2.5 });
    expect(valuesOf("R63-10T6-DDB-1.500-1.615-0,052")).toMatchObject({ nutType: "DDB", totalLengthMm: 1615 });
    expect(valuesOf("4R3840K4DFSCR1100011000,052")).toMatchObject({ nutType: "FSCR1", threadLengthMm: 1000 });
  });

  it.each(["R40-10-800-1000-T7", "R401080010000.052", "2L40 10 800 1000 0,052"])("reads the shaft %s", (code) => {
    expect(readOrderCode(code)).toMatchObject({ kind: "shaft", parts: [] });
    expect(valuesOf(code)).toMatchObject({
      nominalDiameterMm: 40,
      leadMm: 10,
      threadLengthMm: 800,
      totalLengthMm: 1000,
    });
  });

  it.each([
    ["L20-5T4-FSI", []],
    ["L25-10K4-FSCDIN", ["left-on-request"]],
    ["2R25-10K4-FSCDIN", ["starts-unconfirmed"]],
    ["R15-10K3-FSCEW", ["listed-as"]],
    ["R25-10K4-FSCDIN-650-730", ["class-open"]],
    ["R25-10K4-FSCDIN-650-730-0,05", ["class-rounded"]],
    ["R25-10K4-FSCDIN-651730-0,052", ["lengths-split"]],
    ["R32-10K5-FSC", ["namesakes"]],
    ["KGF-D 2505", ["no-code-form"]],
  ])("remarks on %s", (code, ids) => {
    expect(remarksOf(code)).toEqual(ids);
  });

  it("keeps only the namesakes that are made in the class", () => {
    const processes = (code) => [...new Set(readOrderCode(code).parts.map(({ process }) => process))];
    expect(processes("R50-10T4-FSI-900-1000-0,052")).toEqual(["rolled"]);
    expect(processes("R50-10T4-FSI-900-1000-0,012")).toEqual(["ground"]);
  });
});

describe("a ring's code", () => {
  it.each(["RB25025 UU CC0 P5", "rb25025uucc0p5", "RB 250 25-UU-CCO-P 5", "RB25025 P5 CC0 UU"])("reads %s", (code) => {
    expect(readOrderCode(code).code).toBe("RB25025 UU CC0 P5");
  });

  it("gives the figures of Tabla17 and Tabla6", () => {
    expect(meaningsOf("RB25025 UU CC0 P5", "en")).toMatchObject({
      clearance: "preloaded, -15 to 0 µm",
      accuracyGrade: "P5: inner ring radial run-out up to 10 µm",
    });
    expect(meaningsOf("RU124 C0 P2", "es").accuracyGrade).toBe("P2: salto radial del anillo interior de hasta 2,5 µm");
    expect(meaningsOf("RU124 C0 P2 R", "it").accuracyGrade).toBe("P2: errore radiale dell’anello esterno fino a 5 µm");
  });

  it.each([
    ["RA6008 CC0", "RA 6008"],
    ["RA6008C C0", "RA 6008C"],
    ["RA6008CCC0", "RA 6008C"],
    ["RB50040UUSP", "RB 50040USP"],
    ["RU124X UU", "RU 124X"],
  ])("takes %s for %s", (code, designation) => {
    expect(readOrderCode(code).parts[0].designation).toBe(designation);
  });
});

describe("refusals", () => {
  it.each([
    ["R25-10K4-FSCDIN-811-730-0,052", /811 mm\) is longer than/],
    ["R25-10K4-FSCDIN-650-730-0,012", /not made in T3, only in T5, T7, T10.*Tabla 4\.1/],
    ["R25-10K4-FSCDIN-650-730-0,3", /no accuracy class/],
    ["R25-10K4-FSCDIN-1500-0,052", /Two lengths/],
    ["R25-10K4-FSCDIN-650-730-0,052-ZZ", /“ZZ” is no symbol/],
    ["R25-10-800-9000-0,052", /^code: [^;]*over the longest listed, 6300 mm/],
    ["R16-05T3-ZE-421999-0,052", /16-5-421-999 or as 16-5-42-1999/],
    ["5R25-10K4-FSCDIN", /1 to 4 starts/],
    ["1R20-20K4-DFSCDIN", /fills 2 threads/],
    ["R16-16K2-DEB-SP", /does not offer SP .* only NW, SS/],
    ["RU66 UU C1", /does not offer C1 .* only CC0, C0/],
    ["RU66 G", /only from RU124/],
    ["RB25025 UU U", /twice/],
    ["RB25025 ZZ", /“ZZ” is no symbol/],
    ["RA6008CC0", /RA6008 CC0 or as RA6008C C0/],
    ["", /not a code/],
    [null, /not a code/],
    ["R".repeat(201), /200 characters/],
  ])("%j", (code, reason) => {
    expect(() => readOrderCode(code)).toThrow(InputError);
    expect(() => readOrderCode(code)).toThrow(reason);
  });

  it.each([
    "R25-10K9-FSCDIN",
    "2R20-20K4-DFSCEW",
    "GBS R25-10K4-FSCDIN",
    "R40-100-800-1000-0,052",
    "R40-10",
    "RB25026 UU",
    "KGF 2505",
  ])("%s is no part", (code) => {
    expect(() => readOrderCode(code)).toThrow(UnknownPartError);
  });

  it("speaks the language asked for, and keeps to the makers given", () => {
    expect(() => readOrderCode("RU66 C1", { lang: "it" })).toThrow(/Gioco radiale/);
    expect(() => readOrderCode("RU66", { makers: ["hiwin"] })).toThrow(UnknownPartError);
    expect(() => readOrderCode("RU66", { lang: "de" })).toThrow(/^lang/);
  });
});
