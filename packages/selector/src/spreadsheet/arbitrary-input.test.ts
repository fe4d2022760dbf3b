import { InputError } from "@raceway/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readLoadTable } from "../load-table/index.ts";
import { type Listing, readStockList } from "../stock/index.ts";

const SEEDED = { seed: 6, numRuns: 500 };
const cell = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.constantFrom("0", "1.250", "12,5", "-3", "40", "1e308", "1e-320", "", "5 kN", "10 %", "javascript:1"),
  },
  fc.string({ unit: "binary", maxLength: 6 }),
  fc.double().map(String),
);

/** Bytes at random, and tables whose headings let the junk through to the cells' readers. */
function files(headings, first) {
  const table = fc.array(fc.array(cell, { minLength: 3, maxLength: 3 }), { maxLength: 4 });
  const text = table.map((rows) => [headings, ...rows.map((cells) => first + cells.join(";"))].join("\n"));
  return fc.oneof(
    fc.uint8Array(),
    { weight: 4, arbitrary: text },
    text.map((content) => Buffer.from(content, "utf16le")),
  );
}

test("any load table gives finite phases that fill the time, or a problem", () => {
  let read = 0;
  fc.assert(
    fc.property(files("Force (N);Speed (m/s);Time (s)", ""), (content) => {
      const { phases, problems } = readLoadTable(content);
      if (phases.length === 0) return problems.length > 0;
      read++;
      expect(phases.flatMap(Object.values).every(Number.isFinite)).toBe(true);
      if (problems.length === 0)
        expect(phases.reduce((sum, { timePercent }) => sum + timePercent, 0)).toBeCloseTo(100, 4);
    }),
    SEEDED,
  );
  expect(read).toBeGreaterThan(0);
});

test("any stock list gives sound listings, or an InputError", () => {
  let read = 0;
  fc.assert(
    fc.property(files("Designation;Price;Quantity;URL", "RB25025;"), (content) => {
      let listing: Listing | undefined;
      try {
        listing = readStockList(content).listingOf({ id: "thk-es-rb-25025", designation: "" });
      } catch (error) {
        return error instanceof InputError;
      }
      if (listing) read++;
      const { price = 1, quantity = 0, url = "https://" } = listing ?? {};
      return Number.isFinite(price) && price > 0 && Number.isInteger(quantity) && quantity >= 0 && /^https?:/.test(url);
    }),
    SEEDED,
  );
  expect(read).toBeGreaterThan(100);
});

test.each(['"', ";", "\n", " ", "1", "'", '" ', "é", "("])("a long run of %j does not hang either reader", (filler) => {
  const junk = filler.repeat(1e5 / filler.length);
  expect(readLoadTable(`Force (N);Speed (m/s);Time (s)\n${junk}x`).phases).toEqual([]);
  expect(() => readStockList(junk)).toThrow(InputError);
});
