import { plain } from "../spreadsheet/headings.ts";
import { quoted } from "../spreadsheet/problems.ts";
import type { Row, Sheet } from "../spreadsheet/sheet.ts";
import type { StockColumn } from "./format.ts";
import type { StockWording } from "./wording.ts";

/** What a stock list says of one item. A field that is empty, or could not be read, is absent. */
export interface Listing {
  designation: string;
  sku?: string;
  price?: number;
  quantity?: number;
  inStock?: boolean;
  /** As written; a bare number is days. */
  leadTime?: string;
  /** Always http or https. */
  url?: string;
}

export interface Reading {
  sheet: Sheet<StockColumn>;
  words: StockWording;
  currency: string | undefined;
}

type StockRow = Row<StockColumn>;

const BLANK = /^(\p{Pd}*|n[./]?[ad]\.?|null|none)$/iu;
const ON_REQUEST = /^(poa|on request|call|(a )?consultar|(bajo|sobre) pedido|(su|a) richiesta)$/;
const AVAILABLE = /^(yes|true|si|verdadero|vero|(in|en) stock|available|disponib(le|ile))$/;
const SOLD_OUT = /^(no|false|falso|out of stock|sold out|agotado|sin stock|esaurito|non? disponib(le|ile))$/;
const PIECES = /^(|pcs?|pieces?|ea|units?|u|uds?|un|unidad(es)?|pz|pzas?|pezz[io])$/;
const CURRENCY = /[€£$]|\b(?:euros?|usd|eur|gbp|chf|mxn|ars|clp|cop|pen|cad|aud)\b/i;
const CODES: Record<string, string> = { "€": "EUR", EURO: "EUR", EUROS: "EUR", "£": "GBP" };
const WEEKS = /\b(weeks|semanas|settimane)\b/i;

function isOtherCurrency(text: string, currency: string): boolean {
  const sign = CURRENCY.exec(text)?.[0].toUpperCase();
  if (sign === "$") return ["EUR", "GBP", "CHF"].includes(currency);
  return sign !== undefined && (CODES[sign] ?? sign) !== currency;
}

function report({ sheet }: Reading, { line }: StockRow, message: string): undefined {
  sheet.problems.push({ line, message });
}

function priceOf(row: StockRow, reading: Reading): number | undefined {
  const { sheet, words, currency } = reading;
  const cell = row.cells.price;
  if (BLANK.test(cell) || ON_REQUEST.test(plain(cell))) return undefined;
  const price = sheet.numberIn(row, "price");
  if (!price) return undefined;
  const rest = plain(price.unit.replace(CURRENCY, "").replace(/^US/, ""));
  if (price.value < 0 || !PIECES.test(rest) || /\p{Sc}/u.test(price.unit.replace(CURRENCY, "")))
    return report(reading, row, words.notPrice(quoted(cell)));
  if (currency && isOtherCurrency(`${price.unit} ${sheet.header.cells.price}`, currency.toUpperCase())) {
    return report(reading, row, words.currency(quoted(cell), currency));
  }
  // Stock systems export 0 for an item that has no price yet.
  return price.value || undefined;
}

function stockOf(row: StockRow, reading: Reading): Pick<Listing, "quantity" | "inStock"> | undefined {
  const said = plain(row.cells.quantity);
  if (BLANK.test(row.cells.quantity)) return undefined;
  if (AVAILABLE.test(said)) return { inStock: true };
  if (SOLD_OUT.test(said) || ON_REQUEST.test(said)) return { inStock: false };
  const count = reading.sheet.numberIn(row, "quantity");
  if (!count) return undefined;
  if (!Number.isSafeInteger(count.value) || !PIECES.test(plain(count.unit))) {
    return report(reading, row, reading.words.notQuantity(quoted(row.cells.quantity)));
  }
  // "<5" and "10+" say that there are some, not how many. Less than none is on back order.
  if (/[<>≤≥+~]/.test(count.unit)) return { inStock: true };
  return { quantity: Math.max(count.value, 0), inStock: count.value > 0 };
}

function leadTimeOf({ cells: { leadTime } }: StockRow, { sheet }: Reading): string | undefined {
  if (BLANK.test(leadTime)) return undefined;
  const weeks = WEEKS.exec(sheet.header.cells.leadTime)?.[0].toLowerCase();
  return weeks && !/\p{L}/u.test(leadTime) ? `${leadTime} ${weeks}` : leadTime;
}

function urlOf(row: StockRow, reading: Reading): string | undefined {
  const { url } = row.cells;
  if (BLANK.test(url)) return undefined;
  if (/^https?:\/\//i.test(url) && URL.canParse(url)) return new URL(url).href;
  return report(reading, row, reading.words.notWeb(quoted(url)));
}

export function listingOf(row: StockRow, reading: Reading): Listing {
  const { designation, sku } = row.cells;
  const fields = {
    sku: sku || undefined,
    price: priceOf(row, reading),
    ...stockOf(row, reading),
    leadTime: leadTimeOf(row, reading),
    url: urlOf(row, reading),
  };
  return { designation, ...Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) };
}
