import type { Cell, ColumnDefinition } from "../../src/tables/table.ts";
import type { LineSpan } from "../schema/common.ts";
import type { ColumnFile, RowFile, TableFile } from "../schema/table.ts";

/** A printed row under one `when` condition, in printed units. */
export interface FlatRow {
  row: RowFile;
  cells: Record<string, Cell>;
  unread: Record<string, string>;
}

const RESERVED_KEYS: string[] = "id family maker source table citation errata printed unread estimated variant".split(
  " ",
);

export function ownLines({ line, also = [] }: RowFile): number[] {
  const [first, last] = typeof line === "number" ? [line, line] : line;
  return [...Array.from({ length: last - first + 1 }, (_, offset) => first + offset), ...also];
}

export function spanOf(row: RowFile): LineSpan {
  const lines = ownLines(row);
  return [Math.min(...lines), Math.max(...lines)];
}

/** A row's remark on one cell, keyed by `key` or, where columns share a key, `key#index`. */
export function remarkOn<T>(remarks: Record<string, T> | undefined, column: ColumnFile, index: number): T | undefined {
  return remarks?.[`${column.key}#${index}`] ?? remarks?.[column.key];
}

function checkCell(dictionary: Record<string, ColumnDefinition>, key: string, value: Cell, where: string): void {
  const definition = dictionary[key];
  if (RESERVED_KEYS.includes(key)) throw new Error(`${key} is reserved and cannot be a column`);
  if (!definition) throw new Error(`${key} is not in the column dictionary`);
  if (value === null) return;
  if (typeof value !== definition.type) throw new Error(`${where}: ${key} must be a ${definition.type}, not ${value}`);
  if (definition.values && !definition.values.includes(String(value))) {
    throw new Error(`${where}: ${key} must be one of ${definition.values.join(", ")}, not ${value}`);
  }
}

function flattenRow(table: TableFile, row: RowFile, condition: string | undefined): FlatRow {
  const flat: FlatRow = { row, cells: {}, unread: {} };
  const filled = new Set<string>();
  table.columns.forEach((column, index) => {
    if (column.when && JSON.stringify(column.when) !== condition) return;
    if (filled.has(column.key)) throw new Error(`two columns hold ${column.key} under the same condition`);
    filled.add(column.key);
    const value = row.cells[index] ?? null;
    Object.assign(flat.cells, column.when, { [column.key]: value });
    const reason = remarkOn(row.unread, column, index);
    if (reason && value === null) flat.unread[column.key] = reason;
  });
  return flat;
}

/** Checks the cells against the dictionary, and unfolds each row into one per condition. */
export function flattenRows(table: TableFile, dictionary: Record<string, ColumnDefinition>): FlatRow[] {
  for (const [key, value] of Object.entries(table.constants)) checkCell(dictionary, key, value, "constants");
  const conditions = [...new Set(table.columns.flatMap(({ when }) => (when ? [JSON.stringify(when)] : [])))];
  const keys = new Set(table.columns.map(({ key }) => key));
  return table.rows.flatMap((row) => {
    const where = `line ${row.line}`;
    if (row.cells.length !== table.columns.length) {
      throw new Error(`${where}: ${row.cells.length} cells for ${table.columns.length} columns`);
    }
    for (const key of Object.keys({ ...row.from, ...row.unread, ...row.printedAs })) {
      if (!keys.has(key.replace(/#\d+$/, ""))) throw new Error(`${where}: ${key} is not a column of this table`);
    }
    const flats = (conditions.length > 0 ? conditions : [undefined]).map((each) => flattenRow(table, row, each));
    for (const { cells } of flats) {
      for (const [key, value] of Object.entries(cells)) checkCell(dictionary, key, value, where);
    }
    return flats;
  });
}
