import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readDesignFile } from "../design/index.ts";
import { readLoadTable } from "../load-table/index.ts";
import { readStockList } from "../stock/index.ts";

const page = readFileSync(new URL("../../../../docs/formats.md", import.meta.url), "utf8");
const [stock, loads, design] = [...page.matchAll(/```(?:csv|json)\n(.*?)```/gs)].map(([, example]) => example);
const otherHeadings = (column) => new RegExp(`^\\| ${column} \\| (.*?) \\|`, "m").exec(page)[1].split(", ");

test("the examples of the formats page are read as it says", () => {
  expect(readStockList(stock)).toMatchObject({ matched: 3, problems: [] });
  expect(readLoadTable(loads).phases[1]).toEqual({ forceN: -3200, speedMmS: 20, timePercent: 60 });
  expect(readDesignFile(design).name).toBe("Gantry, X axis");
});

test.each(["Designation", "SKU", "Price", "Quantity", "Lead time", "URL"])(
  "each listed heading stands for %s",
  (column) => {
    const listing = (text) => readStockList(text).listingOf({ id: "hiwin-es-r25-10k4-fscdin", designation: "" });
    for (const heading of otherHeadings(column))
      expect(listing(stock.replace(column, heading)), heading).toEqual(listing(stock));
  },
);

test.each([
  ["Force", "Force"],
  ["Speed", "Speed"],
  ["or Duration", "Duration"],
])("each listed heading stands for %s", (column, used) => {
  for (const heading of otherHeadings(column))
    expect(readLoadTable(loads.replace(used, heading)), heading).toEqual(readLoadTable(loads));
});
