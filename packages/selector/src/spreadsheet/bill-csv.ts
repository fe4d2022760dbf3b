import type { Lang } from "@raceway/core";
import Papa from "papaparse";

interface PricedLine {
  description: string;
  designation: string;
  quantity: number;
  sku?: string | undefined;
  /** Of one item. */
  price?: number | undefined;
}

const HEADINGS: Record<Lang, string[]> = {
  es: ["Descripción", "Designación", "Cantidad", "SKU", "Precio unitario", "Importe"],
  en: ["Description", "Designation", "Quantity", "SKU", "Unit price", "Amount"],
  it: ["Descrizione", "Designazione", "Quantità", "SKU", "Prezzo unitario", "Importo"],
};
const UNPRICED_COLUMNS = 3;
const FIRST_MONEY_COLUMN = 4;

/** Also after a separator inside the text: a spreadsheet set to another locale starts a new cell there. */
const FORMULA_START = /(^|[,;])(?=[\s"]*[=+\-@＝＋－＠])/g;

function inert(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .replace(FORMULA_START, "$1'");
}

/**
 * A bill of materials as Excel expects it in that language: a byte-order mark, CRLF, and semicolons with decimal
 * commas for Spanish and Italian. There is no `sep=` line, which would make Excel ignore the byte-order mark.
 */
export function billOfMaterialsCsv(
  lines: readonly PricedLine[],
  { lang = "en", currency }: { lang?: Lang; currency?: string } = {},
): string {
  const local = (figure: string): string => (lang === "en" ? figure : figure.replace(".", ","));
  const money = (amount: number | undefined): string =>
    amount !== undefined && Number.isFinite(amount) ? local(amount.toFixed(4).replace(/0{1,2}$/, "")) : "";
  const headings = HEADINGS[lang].map((heading, at) =>
    currency && at >= FIRST_MONEY_COLUMN ? inert(`${heading} (${currency})`) : heading,
  );
  const rows = lines.map(({ description, designation, quantity, sku = "", price }) => [
    inert(description),
    inert(designation),
    local(String(quantity)),
    inert(sku),
    money(price),
    money(price && price * quantity),
  ]);
  const isPriced = lines.some(({ sku, price }) => sku || price !== undefined);
  const table = [headings, ...rows].map((cells) => (isPriced ? cells : cells.slice(0, UNPRICED_COLUMNS)));
  return `\uFEFF${Papa.unparse(table, { delimiter: lang === "en" ? "," : ";", newline: "\r\n" })}\r\n`;
}
