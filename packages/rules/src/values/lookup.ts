import { designationKey, disagreementsFor, sizingTable, type TableRecord } from "@raceway/catalog";
import { gapIn, type Lookup, type Resolved, type Value } from "./expression.ts";
import type { Scope } from "./scope.ts";

const rowsByLookup = new WeakMap<Lookup, Map<string, TableRecord[]>>();

/** The keys under which a cell is found: a cell such as "RB RE" serves each model that it lists. */
function keysOf(column: string, cell: unknown): string[] {
  return column === "designation" ? [designationKey(String(cell))] : String(cell ?? "").split(" ");
}

function indexOf(lookup: Lookup, columns: string[]): Map<string, TableRecord[]> {
  let index = rowsByLookup.get(lookup);
  if (!index) {
    index = new Map();
    for (const row of sizingTable(lookup.table)) {
      let keys = [""];
      for (const column of columns) {
        keys = keys.flatMap((key) => keysOf(column, row[column]).map((word) => `${key}\n${word}`));
      }
      for (const key of keys) index.set(key, [...(index.get(key) ?? []), row]);
    }
    rowsByLookup.set(lookup, index);
  }
  return index;
}

function inBand(row: TableRecord, { over, upTo }: NonNullable<Lookup["band"]>, size: number): boolean {
  return size > ((row[over] as number | null) ?? -Infinity) && size <= ((row[upTo] as number | null) ?? Infinity);
}

/** Notes where a cell comes from and what is known against it; false if only the maker can settle it. */
function takeCell(row: TableRecord, column: string, scope: Scope): boolean {
  scope.cited.add(row.citation);
  const { designation } = row;
  const disputes = (typeof designation === "string" ? disagreementsFor({ designation }) : []).filter(
    (entry) => entry.column === column && entry.policy === "refer-to-maker",
  );
  for (const dispute of disputes) {
    scope.disagreements.add(dispute);
    for (const { citation } of dispute.values) scope.cited.add(citation);
  }
  if (disputes.length > 0) return false;
  for (const erratum of row.errata) {
    if (erratum.column === column && erratum.resolution === "flagged") scope.errata.add(erratum);
  }
  return true;
}

/** Reads a catalogue table. Nothing is interpolated: a case without a row has no figure. */
export function lookUp(lookup: Lookup, scope: Scope): Resolved {
  const { where = {}, band, column, pick } = lookup;
  const columns = Object.keys(where);
  const cells = Object.values(where).map((expression) => scope.evaluate(expression));
  const size = band ? scope.evaluate(band.of) : 0;
  const gap = gapIn([...cells, size]);
  if (gap !== undefined) return gap;
  let key = "";
  for (const [index, name] of columns.entries()) {
    key += `\n${name === "designation" ? designationKey(String(cells[index])) : cells[index]}`;
  }
  const found: Value[] = [];
  for (const row of indexOf(lookup, columns).get(key) ?? []) {
    const cell = row[column] as Value | null | undefined;
    if (cell === null || cell === undefined || (band && !inBand(row, band, size as number))) continue;
    if (!takeCell(row, column, scope)) return null;
    if (!found.includes(cell)) found.push(cell);
  }
  if (found.length === 0) return null;
  if (pick === "list") return found.map(String);
  if (pick) return Math[pick](...(found as number[]));
  return found.length === 1 ? (found[0] ?? null) : null;
}
