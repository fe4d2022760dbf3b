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

/** Parsed rather than built key by key: V8 then gives every copy one compact shape, at a tenth of the memory. */
function blankRecord(table: PackedTable): TableRecord {
  const blank = {
    ...(table.family && { id: null, family: table.family }),
    ...table.constants,
    ...Object.fromEntries(Object.keys(table.columns).map((key) => [key, null])),
    maker: table.maker,
    source: table.citation.source,
    table: table.id,
    citation: null,
    errata: null,
  };
  return JSON.parse(JSON.stringify(blank));
}

function unpackRow(table: PackedTable, blank: TableRecord, index: number): TableRecord {
  const { id, variant, errata = [], unread, estimated, misprinted } = table.extras[index] ?? {};
  const record: TableRecord = { ...blank };
  for (const key in table.columns) {
    const value = table.columns[key]?.[index] ?? null;
    const conversion = table.conversions[key];
    const onPaper = misprinted?.[key] ?? value;
    record[key] = conversion && typeof value === "number" ? convert(value, conversion.factor) : value;
    if (conversion && typeof onPaper === "number") {
      record.printed ??= {};
      record.printed[key] = { value: onPaper, unit: conversion.unit };
    }
  }
  if (table.family) record.id = id ?? partId(record.source, String(record.designation));
  record.citation = table.citation;
  record.errata = errata;
  if (variant) record.variant = variant;
  if (unread) record.unread = unread;
  if (estimated) Object.assign(record, estimated, { estimated: Object.keys(estimated) });
  return record;
}

const unpacked = new WeakMap<PackedTable, TableRecord[]>();

export function recordsOf(table: PackedTable): TableRecord[] {
  let records = unpacked.get(table);
  if (!records) {
    const blank = blankRecord(table);
    records = Array.from({ length: table.rowCount }, (_, row) => unpackRow(table, blank, row));
    unpacked.set(table, records);
  }
  return records;
}
