import { type Columns, findColumns, type Headings } from "./headings.ts";
import { type CsvRecord, recordsOf } from "./records.ts";

const DELIMITERS = ["\t", ";", ",", "|"];
/** Titles and notes above the headings. */
export const MAX_LEADING_RECORDS = 30;
const MAX_LEADING_CHARS = 20_000;

export interface Table<Key extends string> extends Headings<Key> {
  delimiter: string;
  header: CsvRecord;
}

/** The delimiter and row that name the most columns. Counting separators instead would be fooled by decimal commas. */
export function findTable<Key extends string>(text: string, columns: Columns<Key>): Table<Key> | undefined {
  const declared = /^"?sep=(.)/i.exec(text)?.[1];
  let best: Table<Key> | undefined;
  let mostNamed = 0;
  for (const delimiter of declared && declared !== '"' ? [declared, ...DELIMITERS] : DELIMITERS) {
    for (const header of recordsOf(text.slice(0, MAX_LEADING_CHARS), delimiter, MAX_LEADING_RECORDS)) {
      const headings = findColumns(header.cells, columns);
      const named = Object.keys(headings.places).length;
      if (named <= mostNamed) continue;
      mostNamed = named;
      best = { ...headings, delimiter, header };
    }
  }
  return best;
}

/** A `name=value` line above the headings. A spreadsheet may have quoted it and padded it with separators. */
export function settingOf(text: string, name: string, beforeLine = MAX_LEADING_RECORDS): string | undefined {
  const pattern = new RegExp(`^["# ]{0,4}${name} ?= ?([^;,"\\s]+|[,;]?)`, "im");
  return pattern.exec(text.split("\n", beforeLine).join("\n"))?.[1];
}

/** In a comma-separated file even an empty extra cell may come from an unquoted 12,50 that shifted the others. */
export function overflows<Key extends string>({ cells }: CsvRecord, { header, delimiter }: Table<Key>): boolean {
  const extra = cells.slice(header.cells.length);
  return extra.some(Boolean) || (extra.length > 0 && delimiter === "," && /\d,\d/.test(cells.join()));
}
