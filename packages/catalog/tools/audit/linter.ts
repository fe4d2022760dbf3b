import type { Nut, Part, Ring } from "../../src/parts/part.ts";
import { recordsOf } from "../../src/tables/packed.ts";
import type { Disagreement, TableRecord } from "../../src/tables/table.ts";
import { compileCatalog } from "../compile/catalog.ts";
import { type CatalogFiles, readCatalog } from "../read-catalog.ts";

/** A record as users get it (errata applied, units converted), and the name by which an exception lists it. */
export type Audited<T extends TableRecord = TableRecord> = T & {
  /** A part's id, or `table:line`. */
  subject: string;
  topic: string;
};

export interface AuditData {
  /** Every row of every table, in printed order. `parts`, `nuts` and `rings` hold the same objects. */
  records: Audited[];
  parts: Audited<Part>[];
  nuts: Audited<Nut>[];
  rings: Audited<Ring>[];
  disagreements: Disagreement[];
}

export interface Hit {
  subject: string;
  message: string;
}

export interface Linter {
  id: string;
  run(data: AuditData): Hit[];
}

/** Fresh objects at each call, so that a test may plant an error in them. */
export function auditData(files: CatalogFiles = readCatalog()): AuditData {
  const { tables, disagreements } = compileCatalog(files);
  const records = tables.flatMap(({ packed, lines }) =>
    recordsOf(packed).map((record, row): Audited => {
      return { ...record, topic: packed.topic, subject: String(record.id ?? `${packed.id}:${lines[row]}`) };
    }),
  );
  const parts = records.filter((record): record is Audited<Part> => "family" in record);
  return {
    records,
    parts,
    nuts: parts.filter((part): part is Audited<Nut> => part.family === "ball-screw"),
    rings: parts.filter((part): part is Audited<Ring> => part.family === "crossed-roller"),
    disagreements,
  };
}
