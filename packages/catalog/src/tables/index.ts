import library from "../generated/library.ts";
import packedNuts from "../generated/nuts.ts";
import packedRings from "../generated/rings.ts";
import packedSizingTables from "../generated/sizing-tables.ts";
import { once } from "../once.ts";
import type { Part } from "../parts/part.ts";
import { indexParts, type PartIndex, type PartScope } from "../parts/part-index.ts";
import type { TableHeading } from "./library.ts";
import { type PackedTable, recordsOf } from "./packed.ts";
import type { ColumnDefinition, Erratum, Source, Table, TableColumn } from "./table.ts";

export type { ColumnDefinition, Source, Table, TableColumn } from "./table.ts";

export function sources(): readonly Source[] {
  return library().sources;
}

/** The meaning, unit and names of every column key. */
export function columnDictionary(): Readonly<Record<string, ColumnDefinition>> {
  return library().columns;
}

function describe(packed: PackedTable): Table {
  const { title, columns, remarks } = library().headings[packed.id] as TableHeading;
  return {
    id: packed.id,
    topic: packed.topic,
    ...(packed.family && { family: packed.family }),
    source: packed.citation.source,
    title,
    citation: packed.citation,
    columns: columns.map((column): TableColumn => {
      const { words: _words, ...definition } = columnDictionary()[column.key] as ColumnDefinition;
      return { ...column, ...definition };
    }),
    remarks,
    records: recordsOf(packed),
  };
}

export const tables: () => readonly Table[] = /* @__PURE__ */ once(() =>
  [...packedNuts(), ...packedRings(), ...packedSizingTables(), ...library().tables].map(describe),
);

/** Nuts, rings, supports and every other family. */
export const parts: () => readonly Part[] = /* @__PURE__ */ once(() =>
  tables().flatMap((table) => (table.family ? (table.records as Part[]) : [])),
);

const partIndex: () => PartIndex<Part> = /* @__PURE__ */ once(() => indexParts(parts()));

export interface PartQuery extends PartScope {
  /** An id, or a whole designation in any spelling. */
  designation?: string | undefined;
  family?: string | undefined;
}

export function queryParts({ designation, family, source, makers }: PartQuery = {}): Part[] {
  return (designation === undefined ? parts() : partIndex().match(designation, { source, makers })).filter(
    (part) =>
      (family === undefined || part.family === family) &&
      (source === undefined || part.source === source) &&
      (makers === undefined || makers.includes(part.maker)),
  );
}

/** The part of any family with this id or designation; throws `UnknownPartError` or `AmbiguousPartError`. */
export function findPart(name: string, scope?: PartScope): Part {
  return partIndex().find(name, scope);
}

export function nearParts(name: string, scope?: PartScope): Part[] {
  return partIndex().near(name, scope);
}

/** Misprints outside tables. Those in a table are on its records. */
export function proseErrata(): readonly Erratum[] {
  return library().proseErrata;
}
