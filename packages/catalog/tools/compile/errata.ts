import type { Citation } from "@raceway/core";
import { designationKey } from "../../src/parts/designation.ts";
import type { Disagreement, Erratum } from "../../src/tables/table.ts";
import { cite } from "../cite.ts";
import type { CatalogFiles } from "../read-catalog.ts";
import type { DisagreementFile, ErratumFile } from "../schema/findings.ts";
import type { TableFile } from "../schema/table.ts";
import { type FlatRow, ownLines } from "./rows.ts";

export type CellErratumFile = Extract<ErratumFile, { table: string }>;

/** The rows that an erratum is about. Throws unless it finds one printed row that holds the printed value. */
export function rowsMeantBy(erratum: CellErratumFile, rows: FlatRow[]): FlatRow[] {
  const { id, row, column, printed, when = {} } = erratum;
  const meant = rows.filter(
    (flat) =>
      (typeof row === "number"
        ? ownLines(flat.row).includes(row)
        : designationKey(String(flat.cells.designation)) === designationKey(row)) &&
      Object.entries(when).every(([key, value]) => flat.cells[key] === value) &&
      flat.cells[column] === printed,
  );
  const count = new Set(meant.map((flat) => flat.row)).size;
  if (count !== 1) throw new Error(`erratum ${id}: ${count} rows "${row}" print ${column} = ${printed}`);
  return meant;
}

export function compileErratum(files: CatalogFiles, file: ErratumFile, citation: Citation, table?: TableFile): Erratum {
  const { id, printed, used, resolution, reason } = file;
  const unit =
    "column" in file
      ? (table?.columns.find(({ key }) => key === file.column)?.printedUnit ?? files.columns[file.column]?.unit)
      : file.unit;
  return {
    id,
    ...("column" in file ? { column: file.column } : { subject: file.subject }),
    printed,
    used,
    ...(unit && { unit }),
    resolution,
    reason,
    citation,
    evidence: file.evidence.map((ref) => cite(files.sources, ref)),
  };
}

export function compileDisagreement(files: CatalogFiles, file: DisagreementFile): Disagreement {
  const values = file.values.map(({ ref, ...value }) => ({ ...value, citation: cite(files.sources, ref) }));
  return { ...file, values };
}
