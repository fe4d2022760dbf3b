import { describe, expect, test } from "vitest";
import { ACME_TEXT, acmeFiles } from "../fixtures/acme.ts";
import { checkCitations, checkPageMaps, checkRefs } from "./citations.ts";
import { checkCopiedProse } from "./copied-prose.ts";
import { checkDroppedRows } from "./dropped-rows.ts";
import { catalogClaims, checkClaims } from "./passage-figures.ts";
import { ruleClaims } from "./rule-claims.ts";
import { checkTableFigures } from "./table-figures.ts";

const files = acmeFiles();

function problemsAfter(change) {
  const changed = structuredClone(files);
  change(changed);
  return [
    ...checkPageMaps(changed.sources, ACME_TEXT),
    ...checkRefs([["nuts", changed.tables[0].ref]], changed.sources, ACME_TEXT),
    ...checkTableFigures(changed, ACME_TEXT),
    ...checkClaims(catalogClaims(changed, ACME_TEXT), ACME_TEXT),
    ...checkDroppedRows(changed, ACME_TEXT),
  ];
}

test("true data passes", () => {
  expect(problemsAfter(() => {})).toEqual([]);
});

test.each([
  ["a mistyped cell", (f) => f.tables[0].rows[0].cells.splice(3, 1, 19.6), /rootDiameterMm = 19.6 is not on that row/],
  ["a cell from the next row", (f) => f.tables[0].rows[0].cells.splice(4, 1, 1500), /dynamicRatingN = 1500/],
  ["a dropped row", (f) => f.tables[0].rows.pop(), /dropped acme line 7/],
  ["a dropped table", (f) => f.tables[0].rows.splice(0), /dropped acme lines 5-7/],
  ["an invented torque in one language", (f) => Object.assign(f.notes[0].text, { it: "15 N·m [1]" }), /do not hold 15/],
  ["a correction with no proof", (f) => Object.assign(f.errata[0], { used: 3200 }), /do not hold 3200/],
  ["an invented table number", (f) => Object.assign(f.tables[0].ref, { item: "Table 9" }), /has no "Table 9"/],
  [
    "an invented page in the map",
    (f) => Object.assign(f.sources[0].anchors[2], { page: "77" }),
    /page 77 is printed nowhere/,
  ],
  ["an invented section in the map", (f) => Object.assign(f.sources[0].sections[2], { section: "6" }), /no heading 6/],
])("catches %s", (_name, change, message) => {
  expect(problemsAfter(change)).toEqual([expect.stringMatching(message)]);
});

describe("a citation written in code", () => {
  const cited = { source: "acme", title: "Acme screws", section: "1", pages: ["4"], pageBasis: "exact" };
  const check = (change) => checkCitations([["formula", { ...cited, ...change }]], files.sources, ACME_TEXT);

  test("passes with the page map's pages", () => expect(check({})).toEqual([]));
  test("fails with another page", () => expect(check({ pages: ["5"] })).toHaveLength(1));
  test("fails with an exact page where only a range is known", () => {
    expect(check({ section: "2", pages: ["6"] })).toHaveLength(1);
  });
});

test("twelve copied words are caught however they are wrapped, and eleven are not", () => {
  const check = (text) => checkCopiedProse(new Map([["doc.md", text]]), ACME_TEXT);
  expect(check("always TIGHTEN the four\n// flange bolts, crosswise to 12.5 Nm before")).toHaveLength(1);
  expect(check("always tighten the four flange bolts crosswise to 12.5 Nm always")).toEqual([]);
});

test("a rule's threshold must stand in the lines that it cites, whatever its examples hold", () => {
  const check = (value) => {
    const conditions = { all: [{ fact: "torqueNm", operator: "greaterThan", value }] };
    const rule = { id: "torque", conditions, refs: files.notes[0].refs, examples: [{ facts: { torqueNm: 99 } }] };
    return checkClaims(ruleClaims("torque.json", rule), ACME_TEXT);
  };
  expect(check(12.5)).toEqual([]);
  expect(check(15)).toEqual(["torque.json torque: the cited lines do not hold 15"]);
});

test("a shared value needs cited lines for each figure that it holds", () => {
  const { refs } = files.notes[0];
  const values = {
    cited: { value: { sum: [12.5, { fact: "extraNm" }] }, refs },
    plain: { fact: "torqueNm" },
    wrong: { value: 15, refs },
    bare: 12.5,
    nested: { by: "size", cases: { small: 12.5 } },
  };
  expect(checkClaims(ruleClaims("rules/values/acme.json", values), ACME_TEXT)).toEqual([
    "rules/values/acme.json wrong: the cited lines do not hold 15",
    "rules/values/acme.json bare: the cited lines do not hold 12.5",
    "rules/values/acme.json nested: the cited lines do not hold 12.5",
  ]);
});
