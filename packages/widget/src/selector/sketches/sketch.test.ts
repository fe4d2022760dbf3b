import { findNut, findRing, nuts, rings } from "@raceway/catalog";
import { expect, test } from "vitest";
import { sketch } from "./sketch.ts";

const ui = {
  language: "es",
  p: {
    columns: { pitchDiameterMm: "pitch", shaftShoulderMm: "shaft", housingShoulderMm: "housing" },
    sideView: "side",
    endView: "end",
    section: "section",
    sketchGaps: "GAPS",
  },
};

/** Every value that a template and those within it would put on the page. */
function valuesOf(content) {
  if (Array.isArray(content)) return content.flatMap(valuesOf);
  return content?.strings ? valuesOf(content.values) : typeof content === "symbol" ? [] : [content];
}

test("every nut and ring draws with finite coordinates and no missing label", () => {
  const broken = [...nuts(), ...rings()].filter((part) =>
    /NaN|Infinity|undefined|null/.test(valuesOf(sketch(ui, part)).map(String).join(" ")),
  );
  expect(broken.map(({ id }) => id)).toEqual([]);
});

test.each([
  [findNut("R16-05T3-DDB", { source: "hiwin-es" }), ["Ø48", "Ø28", "80", "10", "Ø38", "6× Ø5,5", "40"]],
  [findNut("R08-02,5T2-RSIT", { source: "hiwin-es" }), ["M15x1", "Ø17,5", "27,5", "7,5"]],
  [findNut("KGM-D 1605"), ["Ø28", "34", "20", "5 × 2"]],
  [findRing("RU42"), ["Ø70", "Ø20", "12", "dp Ø41,5", "6× M3, Ø28", "6× Ø3,4, Ø57"]],
])("$designation carries its printed dimensions", (part, dimensions) => {
  expect(valuesOf(sketch(ui, part))).toEqual(expect.arrayContaining(dimensions));
});

test("a dimension that cannot be read is drawn dashed and gets no figure", () => {
  const values = valuesOf(sketch(ui, { ...findNut("R16-05T3-DDB", { source: "hiwin-es" }), flangeDiameterMm: null }));
  expect(values).toContain("accent guessed");
  expect(new Set(values.join(" ").match(/Ø[\d,]+/g))).toEqual(new Set(["Ø16", "Ø28", "Ø38", "Ø5,5"]));
  expect(values.join()).toContain("GAPS");
});
