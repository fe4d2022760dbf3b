import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readStockList } from "./index.ts";

const RING = { id: "thk-es-rb-25025", designation: "RB 25025" };
const NUT = { id: "hiwin-es-r25-10k4-fscdin", designation: "R25-10K4-FSCDIN" };
const ringFrom = (content, options) => readStockList(content, options).listingOf(RING);

// The fixture stands for what distributors have stored: never change it.
test("a version 1 list opens: Windows-1252, a title, Spanish headings in any order", () => {
  const stock = readStockList(readFileSync(new URL("fixtures/version-1.csv", import.meta.url)));
  expect(stock).toMatchObject({ matched: 2, problems: [] });
  expect(stock.listingOf(RING)).toEqual({
    designation: "RB 25025",
    sku: "A-2",
    price: 1250,
    quantity: 2,
    inStock: true,
    leadTime: "3 días",
    url: "https://shop.example/b",
  });
  expect(stock.listingOf(NUT)).toMatchObject({ price: 84.5, quantity: 1200 });
});

describe("as spreadsheets save it", () => {
  const text = "Designazione\tPrezzo\tQuantità\tConsegna\r\nRB25025\t1.250,50 €\t4 pz\tlunedì\r\n";
  test.each([
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
    ["UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["big-endian UTF-16 without a mark", Buffer.from(text, "utf16le").swap16()],
    ["Windows-1252", Buffer.from(text.replace("€", "\x80"), "latin1")],
    ["UTF-8 with a stray byte", Buffer.concat([Buffer.from([0xe9, 10]), Buffer.from(text)])],
    ["a sep= line", `sep=~\n${text.replaceAll("\t", "~")}`],
    ["old Mac line ends and Ctrl-Z", `${text.replaceAll("\r\n", "\r")}\x1a`],
    ["commas and quotes", 'Part number,Unit price,Qty,Lead time\n="RB25025","1,250.50",4,lunedì'],
  ])("%s", (_, content) => {
    expect(ringFrom(content)).toEqual({
      designation: "RB25025",
      price: 1250.5,
      quantity: 4,
      inStock: true,
      leadTime: "lunedì",
    });
  });
});

describe("an ambiguous 1.250", () => {
  const list = "Designation;Price\nRB25025;1.250\n";

  test("is reported and left out", () => {
    const stock = readStockList(list, { lang: "es" });
    expect(stock.listingOf(RING)).toEqual({ designation: "RB25025" });
    expect(stock.problems).toEqual([{ line: 2, message: expect.stringContaining('"1.250" puede ser 1250 o 1,25') }]);
  });

  test("is settled by other rows, a setting or an option", () => {
    expect(ringFrom(`${list}BK15;61,20`).price).toBe(1250);
    expect(ringFrom(`${list}BK15;61.20`).price).toBe(1.25);
    expect(ringFrom(`decimal=coma;\n${list}`).price).toBe(1250);
    expect(ringFrom(list, { decimalMark: "." }).price).toBe(1.25);
  });
});

test("problems carry the line that an editor shows", () => {
  const rows = [
    "Stock",
    "",
    "Designation,SKU,Price,Quantity,URL",
    'RB25025,"two\nlines",10,1,javascript:alert(1)',
    "",
    "XYZ,,,,",
    "BK15,,12,50,3,",
    "RB 25025,,,,",
    ",A-9,,,",
    "BF15,,-4,2.5,",
  ];
  const stock = readStockList(rows.join("\r\n"));
  expect(stock.problems.map(({ line, message }) => `${line} ${message}`)).toEqual([
    '4 "javascript:alert(1)" is not a full http or https address.',
    '7 "XYZ" is not a part in the catalogues.',
    expect.stringMatching(/^8 The row has more cells/),
    '9 "RB 25025" is already on line 4, which is the one used.',
    "10 The row has no designation.",
    '11 "-4" is not a price.',
    '11 "2.5" is not a whole number of pieces.',
  ]);
  expect(stock.listingOf(RING)).toEqual({
    designation: "RB25025",
    sku: "two lines",
    price: 10,
    quantity: 1,
    inStock: true,
  });
});

test.each([
  ["sí", true],
  [">10", true],
  ["10+", true],
  ["agotado", false],
  ["0", false],
  ["-2", false],
  ["", undefined],
])("a quantity of %j", (cell, inStock) => {
  const stock = readStockList(`Designation;Stock\nRB25025;${cell}`);
  expect([stock.listingOf(RING).inStock, stock.inStockIds, stock.problems]).toEqual([
    inStock,
    inStock ? [RING.id] : [],
    [],
  ]);
});

test("neither a cost nor a price in another currency is shown as the price", () => {
  expect(ringFrom("Designation;Cost price;List price\nRB25025;5;9").price).toBe(9);
  expect(ringFrom("Designation;Price per 100\nRB25025;900").price).toBeUndefined();
  expect(ringFrom("Designation;Price\nRB25025;$9", { currency: "EUR" }).price).toBeUndefined();
  expect(ringFrom("Designation;Price (GBP)\nRB25025;9", { currency: "EUR" }).price).toBeUndefined();
  expect(ringFrom("Designation;Price\nRB25025;$9", { currency: "USD" }).price).toBe(9);
});

describe("a shared designation", () => {
  test("covers every edition that prints the product, unless the row names one", () => {
    expect(readStockList("Designation;Stock\nEK15;1").inStockIds).toEqual(
      expect.arrayContaining(["hiwin-es-ek15", "hiwin-it-ek15"]),
    );
    expect(readStockList("Designation;Edition;Stock\nEK15;hiwin-it;1").inStockIds).toEqual(["hiwin-it-ek15"]);
  });

  test("asks for an id where it names a rolled and a ground nut", () => {
    const stock = readStockList("Designation;Stock\nR20-5T4-FSI;1\nHIWIN-IT-R20-5T4-FSI-ROLLED;1");
    expect(stock.problems).toEqual([{ line: 2, message: expect.stringContaining("hiwin-it-r20-5t4-fsi-ground") }]);
    expect(stock.inStockIds).toEqual(["hiwin-it-r20-5t4-fsi-rolled"]);
  });
});

test("a whole order code prices that line of a bill alone", () => {
  const stock = readStockList("Designation;Price\nRB25025;900\nRB25025UUCC0;990");
  expect(stock.listingOf({ ...RING, designation: "RB25025 UU CC0" }).price).toBe(990);
  expect(stock.listingOf(RING).price).toBe(900);
});

test.each([
  [Buffer.from("PK\x03\x04 a workbook"), /save the sheet as CSV/],
  ["", /no rows/],
  ["RB25025;10", /headings were not found/],
  ["Designation;Net price;Gross price\nRB25025;1;2", /"Net price" and "Gross price"/],
  ['Designation;SKU\nRB25025;"open\nBK15;2', /line 2 is not closed/],
  ["raceway-stock=2\nanything", /version "2"/],
  ["x".repeat(5_000_001), /limit of 5 MB/],
  [`Designation\n${"x\n".repeat(50_001)}`, /limit of 50000 rows/],
])("a file of no use is refused with its cause: %#", (content, cause) => {
  expect(() => readStockList(content)).toThrow(cause);
});
