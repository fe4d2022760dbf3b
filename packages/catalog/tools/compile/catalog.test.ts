import { describe, expect, test } from "vitest";
import { recordsOf } from "../../src/tables/packed.ts";
import { acmeFiles } from "../fixtures/acme.ts";
import { readCatalog } from "../read-catalog.ts";
import { compileCatalog } from "./catalog.ts";

const files = acmeFiles();

function problemsAfter(change) {
  const changed = structuredClone(files);
  change(changed);
  return compileCatalog(changed).problems.join("\n");
}

test("the project's catalogue compiles without a problem", () => {
  expect(compileCatalog(readCatalog()).problems).toEqual([]);
});

describe("a maker added with data files alone", () => {
  const compiled = compileCatalog(files);
  const [first, second] = recordsOf(compiled.tables[0].packed);

  test("gets parts with ids, newtons, the printed figure and pages from the page map", () => {
    expect(compiled.problems).toEqual([]);
    expect(first).toMatchObject({
      id: "acme-a20-05",
      maker: "acme",
      dynamicRatingN: 11767.98,
      printed: { dynamicRatingN: { value: 1200, unit: "kgf" } },
      citation: { section: "2", item: "Table 7", pages: ["5", "6", "7"], pageBasis: "range" },
      errata: [],
    });
    expect(compiled.notes[0].citations).toMatchObject([{ pages: ["4"], pageBasis: "exact" }]);
  });

  test("has its erratum applied, with the misprint kept", () => {
    expect(second.staticRatingN).toBe(30400.615);
    expect(second.printed.staticRatingN.value).toBe(310);
    expect(second.errata).toMatchObject([{ printed: 310, used: 3100, unit: "kgf", evidence: [{ source: "acme" }] }]);
  });
});

test.each([
  ["an unknown column", (f) => Object.assign(f.tables[0].columns[3], { key: "coreMm" }), /coreMm is not in the column/],
  ["a short row", (f) => f.tables[0].rows[0].cells.pop(), /line 5: 5 cells for 6 columns/],
  ["text for a number", (f) => f.tables[0].rows[0].cells.splice(2, 1, "5"), /leadMm must be a number/],
  ["a nut with no lead", (f) => f.tables[0].rows[0].cells.splice(2, 1, null), /a part needs leadMm/],
  [
    "a unit of another quantity",
    (f) => Object.assign(f.tables[0].columns[4], { printedUnit: "mm" }),
    /mm does not convert to N/,
  ],
  ["a repeated designation", (f) => f.tables[0].rows[2].cells.splice(0, 1, "A20-05"), /give each row a variant/],
  ["an erratum that misquotes", (f) => Object.assign(f.errata[0], { printed: 311 }), /0 rows "A25-10" print/],
  ["an invented section", (f) => Object.assign(f.notes[0].refs[0], { section: "9" }), /acme has no section "9"/],
  ["lines of another section", (f) => Object.assign(f.notes[0].refs[0], { section: "2" }), /lie outside section "2"/],
])("%s is refused", (_name, change, message) => {
  expect(problemsAfter(change)).toMatch(message);
});

test("schemas are closed", () => {
  const { problems } = acmeFiles({ "unused/acme.json": [{ source: "acme", lines: [1, 1], reason: "x", page: 4 }] });
  expect(problems.join()).toMatch(/unused\/acme.json.*page/);
});
