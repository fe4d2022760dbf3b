import type { TableRecord } from "@raceway/catalog";

export interface Band {
  overMm?: number | null;
  upToMm?: number | null;
}

/** Over is exclusive and up to is inclusive; null leaves that side open. */
export function inBand({ overMm, upToMm }: Band, sizeMm: number): boolean {
  return sizeMm > (overMm ?? -Infinity) && sizeMm <= (upToMm ?? Infinity);
}

/** The rows of this edition or, where it prints none, of the edition that prints the most. */
export function ofEdition<Row extends TableRecord>(rows: readonly Row[], edition: string): Row[] {
  const bySource = new Map<string, Row[]>();
  for (const row of rows) bySource.get(row.source)?.push(row) ?? bySource.set(row.source, [row]);
  return bySource.get(edition) ?? [...bySource.values()].sort((first, second) => second.length - first.length)[0] ?? [];
}

/** A column that only some tables have. */
export function figureOf(record: object | undefined, column: string): number | undefined {
  const value = (record as Record<string, unknown> | undefined)?.[column];
  return typeof value === "number" ? value : undefined;
}
