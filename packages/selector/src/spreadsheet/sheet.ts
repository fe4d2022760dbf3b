import type { Lang, Localized } from "@raceway/core";
import { textOf } from "./decode.ts";
import type { Columns } from "./headings.ts";
import { type DecimalMark, decimalMarkOf, figureOf, valuesOf } from "./numbers.ts";
import { type LineProblem, quoted, refuseFile } from "./problems.ts";
import { recordsOf } from "./records.ts";
import { findTable, MAX_LEADING_RECORDS, overflows, settingOf } from "./table.ts";
import { SHEET_WORDING } from "./wording.ts";

export interface SheetOptions {
  /** The language of the messages; English by default. Headings are read in all three. */
  lang?: Lang;
  /** Settles figures such as "1.250". Without it, the file's `decimal=` line or its other figures do. */
  decimalMark?: DecimalMark;
}

export interface SheetFormat<Key extends string> {
  columns: Columns<Key>;
  /** Of each group, at least one column must be there. */
  required: Key[][];
  numeric: Key[];
  exampleHeadings: Localized;
  maxRows: number;
}

export interface Row<Key extends string> {
  line: number;
  /** Empty for a column that the file lacks. */
  cells: Record<Key, string>;
}

export interface Sheet<Key extends string> {
  header: Row<Key>;
  rows: Row<Key>[];
  problems: LineProblem[];
  /** A cell's number and the unit written with it; undefined, and reported, if it is none or is ambiguous. */
  numberIn(row: Row<Key>, key: Key): { value: number; unit: string } | undefined;
}

const MAX_MEGABYTES = 5;

export function sheetText(content: Uint8Array | string, lang: Lang): string {
  const words = SHEET_WORDING[lang];
  if (content.length > MAX_MEGABYTES * 1e6) refuseFile(words.tooLarge(MAX_MEGABYTES));
  const text = textOf(content) ?? refuseFile(words.binary);
  return text.trim() ? text : refuseFile(words.empty);
}

function declaredMark(setting: string | undefined, lang: Lang): DecimalMark | undefined {
  if (setting === undefined) return undefined;
  if (/^(,|comm?a|virgola)$/i.test(setting)) return ",";
  return /^(\.|point|dot|punto)$/i.test(setting) ? "." : refuseFile(SHEET_WORDING[lang].badMark(quoted(setting)));
}

/** Finds a format's columns in delimited text. Throws `InputError` when the file as a whole is of no use. */
export function readSheet<Key extends string>(
  text: string,
  format: SheetFormat<Key>,
  { lang = "en", decimalMark }: SheetOptions,
): Sheet<Key> {
  const words = SHEET_WORDING[lang];
  const table = findTable(text, format.columns);
  if (!table || !format.required.every((group) => group.some((key) => key in table.places))) {
    refuseFile(words.noHeadings(format.exampleHeadings[lang]));
  }
  if (table.rivals) refuseFile(words.rivals(quoted(table.rivals[0]), quoted(table.rivals[1])));

  const keys = Object.keys(format.columns) as Key[];
  const rowOf = (line: number, cells: string[]): Row<Key> => ({
    line,
    cells: Object.fromEntries(keys.map((key) => [key, cells[table.places[key] ?? -1] ?? ""])) as Record<Key, string>,
  });
  const header = rowOf(table.header.line, table.header.cells);
  const records = recordsOf(text, table.delimiter, MAX_LEADING_RECORDS + format.maxRows + 1).filter(
    ({ line }) => line > header.line,
  );
  if (records.length > format.maxRows) refuseFile(words.tooLong(format.maxRows));
  if (records.length === 0) refuseFile(words.empty);

  const problems: LineProblem[] = [];
  const rows: Row<Key>[] = [];
  const headings = table.header.cells.join();
  for (const record of records) {
    const { line, cells } = record;
    if (record.openQuote) refuseFile(words.openQuote(line));
    const isComment = cells[0]?.startsWith("# ") && !cells.slice(1).some(Boolean);
    if (isComment || cells.join() === headings) continue;
    if (overflows(record, table)) problems.push({ line, message: words.extraCells });
    else rows.push(rowOf(line, cells));
  }

  const mark =
    decimalMark ??
    declaredMark(settingOf(text, "decimal", header.line), lang) ??
    decimalMarkOf(rows.flatMap(({ cells }) => format.numeric.map((key) => cells[key])));
  const written = (value: number): string => String(value).replace(".", lang === "en" ? "." : ",");

  function numberIn({ line, cells }: Row<Key>, key: Key): { value: number; unit: string } | undefined {
    const figure = figureOf(cells[key]);
    const [value, rival] = figure ? valuesOf(figure, mark) : [];
    if (figure && value !== undefined && rival === undefined) return { value, unit: figure.unit };
    const [heading, cell] = [header.cells[key], quoted(cells[key])];
    // A fourth decimal keeps the smaller reading from being ambiguous in its turn.
    const small = rival && written(rival).replace(/[.,]\d{3}$/, "$&0");
    problems.push({
      line,
      message: value && small ? words.ambiguous(heading, cell, written(value), small) : words.notNumber(heading, cell),
    });
    return undefined;
  }

  return { header, rows, problems, numberIn };
}
