import { ownLines, remarkOn } from "../compile/rows.ts";
import { printedFigures } from "../figures.ts";
import type { CatalogFiles } from "../read-catalog.ts";
import type { RowFile, TableFile } from "../schema/table.ts";
import { figuresUnder, type SourceTexts } from "./source-text.ts";

function isPrinted(value: number | string, text: string): boolean {
  const figures = printedFigures(text);
  if (typeof value === "number") return figures.has(Math.abs(value));
  if (text.split(/\s+/).includes(value)) return true;
  return (value.match(/\d+(?:[.,]\d+)?/g) ?? []).every((digits) => figures.has(Number(digits.replace(",", "."))));
}

function checkRow(files: CatalogFiles, table: TableFile, row: RowFile, lines: string[]): string[] {
  const where = `tables/${table.id} line ${row.line}`;
  const ownText = ownLines(row)
    .map((line) => lines[line - 1])
    .join("\n");
  const [first, last] = table.ref.lines;
  const [start = 0] = ownLines(row);
  if (start < first || start > last) return [`${where}: lies outside the table's lines`];

  return table.columns.flatMap((column, index) => {
    const value = row.cells[index];
    const isOurWord = files.columns[column.key]?.values !== undefined;
    if (column.origin || isOurWord || (typeof value !== "number" && typeof value !== "string")) return [];
    const otherLine = remarkOn(row.from, column, index);
    const text = otherLine ? (lines[otherLine - 1] ?? "") : ownText;
    const damaged = remarkOn(row.printedAs, column, index);
    if (damaged ? text.includes(damaged) : isPrinted(value, text)) return [];
    return [`${where}: ${column.key} = ${damaged ?? value} is not on ${otherLine ? `line ${otherLine}` : "that row"}`];
  });
}

/** Each cell stands in the row that it cites, and each numeric constant in its table. */
export function checkTableFigures(files: CatalogFiles, texts: SourceTexts): string[] {
  return files.tables.flatMap((table) => {
    const inTable = figuresUnder(texts, [table.ref]);
    const constants = Object.entries(table.constants)
      .filter(([, value]) => typeof value === "number" && !inTable.has(Math.abs(value)))
      .map(([key, value]) => `tables/${table.id}: constant ${key} = ${value} is not in the table's lines`);
    return [...constants, ...table.rows.flatMap((row) => checkRow(files, table, row, texts[table.ref.source] ?? []))];
  });
}
