import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { billOfMaterialsCsv } from "./index.ts";

const screw = {
  description: "Husillo",
  designation: "R25-10K4-FSCDIN-650-730-0,052",
  quantity: 3,
  sku: "A-1",
  price: 1250.1,
};

test("Spanish Excel gets semicolons, decimal commas and a byte-order mark", () => {
  expect(billOfMaterialsCsv([screw], { lang: "es", currency: "EUR" })).toBe(
    "\uFEFFDescripción;Designación;Cantidad;SKU;Precio unitario (EUR);Importe (EUR)\r\nHusillo;R25-10K4-FSCDIN-650-730-0,052;3;A-1;1250,10;3750,30\r\n",
  );
});

test("English Excel gets commas, and no price columns without a stock list", () => {
  expect(billOfMaterialsCsv([{ ...screw, sku: undefined, price: undefined }])).toBe(
    '\uFEFFDescription,Designation,Quantity\r\nHusillo,"R25-10K4-FSCDIN-650-730-0,052",3\r\n',
  );
});

test("no cell is a formula, whichever separator the spreadsheet expects", () => {
  const sku = fc.string({ unit: fc.constantFrom(...'=+-@;,"\t\r\n A1') });
  fc.assert(
    fc.property(sku, fc.constantFrom("en", "it"), fc.constantFrom(",", ";", "\t"), (text, lang, delimiter) => {
      const csv = billOfMaterialsCsv([{ ...screw, description: text, sku: text }], { lang });
      expect(
        Papa.parse(csv, { delimiter })
          .data.flat()
          .filter((cell) => /^\s*[=+\-@]/.test(cell)),
      ).toEqual([]);
    }),
    { seed: 6, numRuns: 500 },
  );
});
