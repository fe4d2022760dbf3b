import type { Citation, Localized } from "@raceway/core";

/** Null: the catalogue prints nothing there, or the record's `unread` says why it cannot be read. */
export type Cell = number | string | boolean | null;

export interface ColumnDefinition {
  type: "number" | "string" | "boolean";
  unit?: string | undefined;
  values?: string[] | undefined;
  label: Localized;
  /** How people ask for it, in any of the three languages. */
  words: string[];
}

export interface Erratum {
  id: string;
  /** The cell at fault; absent for a misprint in prose, which has a `subject`. */
  column?: string;
  subject?: Localized;
  /** Both in `unit`, the unit of the printed figure. */
  printed: Cell;
  used: Cell;
  unit?: string;
  resolution: "corrected" | "safer-value" | "flagged";
  reason: Localized;
  citation: Citation;
  evidence: Citation[];
}

export interface Disagreement {
  id: string;
  subject: Localized;
  policy: "stricter" | "refer-to-maker" | "per-edition";
  parts?: string[];
  column?: string;
  values: { value: number | string; unit?: string; label?: Localized; citation: Citation }[];
}

/** One row, with errata applied and figures in the units that their keys name. */
export interface TableRecord {
  table: string;
  source: string;
  maker: string;
  citation: Citation;
  errata: Erratum[];
  /** The figures as printed, where they were converted from another unit. */
  printed?: Record<string, { value: number; unit: string }>;
  /** Why a cell is null although something is printed there. */
  unread?: Record<string, string>;
  /** Keys whose value is our estimate, not a printed figure. */
  estimated?: string[];
  [key: string]: unknown;
}

export interface TableColumn extends Omit<ColumnDefinition, "words"> {
  key: string;
  /** The heading as printed. */
  symbol?: string;
  /** The printed table that holds this column, where a row joins several. */
  item?: string;
}

export interface Table {
  id: string;
  topic: string;
  /** Set where the rows are parts. */
  family?: string;
  source: string;
  title: Localized;
  citation: Citation;
  columns: TableColumn[];
  remarks: Localized[];
  records: TableRecord[];
}

export interface Source {
  id: string;
  title: string;
  maker: string;
  language: string;
}
