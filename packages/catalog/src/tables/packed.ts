import type { Citation } from "@raceway/core";
import { partId } from "../parts/designation.ts";
import type { Cell, Erratum, TableRecord } from "./table.ts";

/** What sets one row apart from the rest of its table. */
export interface RowExtras {
  id?: string;
  variant?: string;
  errata?: Erratum[];
  unread?: Record<string, string>;
  estimated?: Record<string, number>;
  /** Printed figures that an erratum replaced. */
  misprinted?: Record<string, Cell>;
}

/** A table as shipped: column by column and in printed units, which is what compresses best. */
export interface PackedTable {
  id: string;
  topic: string;
  family?: string;
  maker: string;
  citation: Citation;
  constants: Record<string, Cell>;
  rowCount: number;
  columns: Record<string, Cell[]>;
  conversions: Record<string, { unit: string; factor: number }>;
  extras: Record<number, RowExtras>;
}

/** Drops the binary noise of a product such as 49.1 × 1000. */
const convert = (value: number, factor: number): number => Number((value * factor).toPrecision(12));

function unpackRow(table: PackedTable, index: number): TableRecord {
  const { id, variant, errata = [], unread, estimated, misprinted } = table.extras[index] ?? {};
  const { source } = table.citation;
  const cells: Record<string, Cell> = { ...table.constants };
  const printed: NonNullable<TableRecord["printed"]> = {};
  for (const [key, values] of Object.entries(table.columns)) {
    const value = values[index] ?? null;
    const conversion = table.conversions[key];
    const onPaper = misprinted?.[key] ?? value;
    if (conversion && typeof onPaper === "number") printed[key] = { value: onPaper, unit: conversion.unit };
    cells[key] = conversion && typeof value === "number" ? convert(value, conversion.factor) : value;
  }
  // Entries rather than spreads: V8 then gives the rows of a table one fast shape.
  return Object.fromEntries(
    Object.entries({
      ...(table.family && { id: id ?? partId(source, String(cells.designation)), family: table.family }),
      ...cells,
      ...estimated,
      ...(variant && { variant }),
      maker: table.maker,
      source,
      table: table.id,
      citation: table.citation,
      errata,
      ...(Object.keys(printed).length > 0 && { printed }),
      ...(unread && { unread }),
      ...(estimated && { estimated: Object.keys(estimated) }),
    }),
  ) as TableRecord;
}

const unpacked = new WeakMap<PackedTable, TableRecord[]>();

export function recordsOf(table: PackedTable): TableRecord[] {
  const records = unpacked.get(table) ?? Array.from({ length: table.rowCount }, (_, row) => unpackRow(table, row));
  unpacked.set(table, records);
  return records;
}
