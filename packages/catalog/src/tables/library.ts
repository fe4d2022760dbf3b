import type { Localized } from "@raceway/core";
import type { PackedTable } from "./packed.ts";
import type { ColumnDefinition, Erratum, Source, TableColumn } from "./table.ts";

export interface TableHeading {
  title: Localized;
  columns: Pick<TableColumn, "key" | "symbol" | "item">[];
  remarks: Localized[];
}

/** What only a server or the assistant needs: the remaining tables, and the words that describe all of them. */
export interface Library {
  sources: Source[];
  columns: Record<string, ColumnDefinition>;
  headings: Record<string, TableHeading>;
  tables: PackedTable[];
  proseErrata: Erratum[];
}
