import { designationKey } from "@raceway/catalog";
import { type LineProblem, quoted, refuseFile } from "../spreadsheet/problems.ts";
import { readSheet, type SheetOptions, sheetText } from "../spreadsheet/sheet.ts";
import { settingOf } from "../spreadsheet/table.ts";
import { STOCK_FORMAT, STOCK_VERSION } from "./format.ts";
import { type Listing, listingOf } from "./listing.ts";
import { areOneProduct, partsNamed } from "./parts.ts";
import { STOCK_WORDING } from "./wording.ts";

export interface StockOptions extends SheetOptions {
  /** An ISO 4217 code. A price that is marked as being in another currency is reported and left out. */
  currency?: string;
}

export interface StockList {
  /** How many rows name a catalogue part. */
  matched: number;
  /** For a selection's `filter.ids`. */
  inStockIds: string[];
  problems: LineProblem[];
  /** For a part, or a line of a bill of materials. A row with the line's whole order code wins over its part's. */
  listingOf(item: { id?: string | undefined; designation: string }): Listing | undefined;
}

interface Entry {
  line: number;
  listing: Listing;
}

/**
 * Reads a distributor's stock list from CSV. A bad cell is reported and left out, and the rest is used.
 * Throws `InputError` when the file as a whole is of no use.
 */
export function readStockList(content: Uint8Array | string, options: StockOptions = {}): StockList {
  const { lang = "en", currency } = options;
  const words = STOCK_WORDING[lang];
  const text = sheetText(content, lang);
  const version = settingOf(text, "raceway-stock");
  if (version !== undefined && version !== String(STOCK_VERSION)) refuseFile(words.newer(quoted(version)));

  const sheet = readSheet(text, STOCK_FORMAT, options);
  const byId = new Map<string, Entry>();
  const byOrderCode = new Map<string, Entry>();
  let matched = 0;
  for (const row of sheet.rows) {
    const { line, cells } = row;
    const report = (message: string): void => void sheet.problems.push({ line, message });
    if (!cells.designation) {
      report(words.unnamed);
      continue;
    }
    const name = quoted(cells.designation);
    const parts = partsNamed(cells.designation, cells.source);
    const unlisted = parts.filter(({ id }) => !byId.has(id));
    const entry = { line, listing: listingOf(row, { sheet, words, currency }) };
    if (!parts[0]) {
      report(words.unknown(cells.source ? `${name} (${quoted(cells.source)})` : name));
      const key = designationKey(cells.designation);
      if (!cells.source && !byOrderCode.has(key)) byOrderCode.set(key, entry);
    } else if (!areOneProduct(parts)) report(words.namesakes(name, parts.map(({ id }) => id).join(", ")));
    else if (unlisted.length === 0) report(words.repeated(name, byId.get(parts[0].id)?.line ?? 0));
    else {
      matched++;
      for (const { id } of unlisted) byId.set(id, entry);
    }
  }

  return {
    matched,
    inStockIds: [...byId].filter(([, { listing }]) => listing.inStock).map(([id]) => id),
    problems: sheet.problems.sort((first, second) => first.line - second.line),
    listingOf: ({ id = "", designation }) => (byOrderCode.get(designationKey(designation)) ?? byId.get(id))?.listing,
  };
}
