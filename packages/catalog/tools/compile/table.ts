import type { TableHeading } from "../../src/tables/library.ts";
import type { PackedTable, RowExtras } from "../../src/tables/packed.ts";
import type { Cell } from "../../src/tables/table.ts";
import { cite } from "../cite.ts";
import type { CatalogFiles } from "../read-catalog.ts";
import type { SourceFile } from "../schema/source.ts";
import type { TableFile } from "../schema/table.ts";
import { type CellErratumFile, compileErratum, rowsMeantBy } from "./errata.ts";
import { estimateRootDiameterMm } from "./root-diameter.ts";
import { type FlatRow, flattenRows, spanOf } from "./rows.ts";
import { conversionFactor } from "./units.ts";

export interface CompiledTable {
  file: TableFile;
  packed: PackedTable;
  heading: TableHeading;
  /** The first source line of each record. */
  lines: number[];
}

const RATINGS: Record<string, Cell> = { dynamicRatingN: null, staticRatingN: null };

/** What the typed part of each family promises. */
const REQUIRED_KEYS: Record<string, string> = {
  "ball-screw": "process nutForm nutArrangement nutRole nominalDiameterMm leadMm",
  "crossed-roller": "grade boreMm outerDiameterMm pitchDiameterMm widthMm dynamicRatingN staticRatingN",
};

function conversionsOf(files: CatalogFiles, file: TableFile): PackedTable["conversions"] {
  const conversions: PackedTable["conversions"] = {};
  for (const { key, printedUnit } of file.columns) {
    const unit = files.columns[key]?.unit;
    if (printedUnit && printedUnit !== unit) {
      conversions[key] = { unit: printedUnit, factor: conversionFactor(printedUnit, unit) };
    }
  }
  return conversions;
}

function completePart(file: TableFile, flat: FlatRow, extras: RowExtras): void {
  const cells = { ...file.constants, ...flat.cells };
  const required = ["designation", "series", ...(REQUIRED_KEYS[file.family ?? ""]?.split(" ") ?? [])];
  const missing = required.filter((key) => (cells[key] ?? null) === null);
  if (missing.length > 0) throw new Error(`line ${flat.row.line}: a part needs ${missing.join(", ")}`);
  if (flat.row.variant) extras.variant = flat.row.variant;
  if (file.family === "ball-screw" && typeof cells.rootDiameterMm !== "number") {
    extras.estimated = { rootDiameterMm: estimateRootDiameterMm(cells) };
  }
}

function headingOf(file: TableFile, keys: string[]): TableHeading {
  const columns = [...new Set([...keys, ...Object.keys(file.constants)])].map((key) => {
    const { symbol, item } = file.columns.find((column) => column.key === key) ?? {};
    return { key, ...(symbol && { symbol }), ...(item && { item }) };
  });
  return { title: file.title, columns, remarks: file.remarks };
}

export function compileTable(files: CatalogFiles, file: TableFile): CompiledTable {
  const citation = cite(files.sources, file.ref);
  const rows = flattenRows(file, files.columns);
  const conversions = conversionsOf(files, file);
  const fixes = files.errata
    .filter((erratum): erratum is CellErratumFile => "table" in erratum && erratum.table === file.id)
    .map((erratum) => ({ erratum, meant: rowsMeantBy(erratum, rows) }));

  const extras: PackedTable["extras"] = {};
  rows.forEach((flat, index) => {
    const own: RowExtras = {};
    for (const { erratum } of fixes.filter(({ meant }) => meant.includes(flat))) {
      flat.cells[erratum.column] = erratum.used;
      own.errata = [...(own.errata ?? []), compileErratum(files, erratum, citation, file)];
      if (erratum.column in conversions) own.misprinted = { ...own.misprinted, [erratum.column]: erratum.printed };
    }
    if (Object.keys(flat.unread).length > 0) own.unread = flat.unread;
    if (file.family) completePart(file, flat, own);
    if (Object.keys(own).length > 0) extras[index] = own;
  });

  const keys = [...new Set(rows.flatMap(({ cells }) => Object.keys(cells)))];
  const packed: PackedTable = {
    id: file.id,
    topic: file.topic,
    ...(file.family && { family: file.family }),
    maker: (files.sources.find(({ id }) => id === citation.source) as SourceFile).maker,
    citation,
    constants: {
      ...Object.fromEntries(Object.entries(file.family ? RATINGS : {}).filter(([key]) => !keys.includes(key))),
      ...file.constants,
    },
    rowCount: rows.length,
    columns: Object.fromEntries(keys.map((key) => [key, rows.map(({ cells }) => cells[key] ?? null)])),
    conversions,
    extras,
  };
  return { file, packed, heading: headingOf(file, keys), lines: rows.map(({ row }) => spanOf(row)[0]) };
}
