import disagreements from "../../../catalog/src/generated/disagreements.ts";
import nuts from "../../../catalog/src/generated/nuts.ts";
import rings from "../../../catalog/src/generated/rings.ts";
import sizingTables from "../../../catalog/src/generated/sizing-tables.ts";
import type { Disagreement } from "../../../catalog/src/index.ts";
import { type PackedTable, recordsOf } from "../../../catalog/src/tables/packed.ts";
import guidance from "../../../rules/src/generated/guidance.ts";
import type { TableDetails } from "./split.ts";

// This file runs in the browser, where the generated modules above are the lean ones.

export interface RingData {
  parts: TableDetails[];
  tables: PackedTable[];
  rules: ReturnType<typeof guidance>["crossedRoller"]["rules"];
}

export interface Details {
  tables: TableDetails[];
  disagreements: readonly Disagreement[];
}

/** Records are completed in place, since replies and caches already point to them. */
function complete(tables: PackedTable[], details: TableDetails[]): void {
  const lean = new Map(tables.map((table) => [table.id, table]));
  for (const { id, columns, extras } of details) {
    const table = lean.get(id) as PackedTable;
    const whole = recordsOf({
      ...table,
      columns: { ...table.columns, ...columns },
      extras: { ...table.extras, ...extras },
    });
    for (const [row, record] of recordsOf(table).entries()) Object.assign(record, whole[row]);
  }
}

export function restoreRingNames(tables: PackedTable[]): void {
  rings().push(...tables);
}

export function restoreRings({ parts, tables, rules }: RingData): void {
  complete(rings(), parts);
  sizingTables().push(...tables);
  guidance().crossedRoller.rules = rules;
}

export function restoreDetails(details: Details): void {
  complete([...nuts(), ...sizingTables()], details.tables);
  for (const [index, entry] of disagreements().entries()) Object.assign(entry, details.disagreements[index]);
}
