import type { Audited } from "../linter.ts";

/** Records grouped by the values of some keys, each group in printed order. */
export function groupedBy<T extends Audited>(records: T[], keysOf: (record: T) => unknown[]): T[][] {
  const groups = new Map<string, T[]>();
  for (const record of records) {
    const key = JSON.stringify(keysOf(record));
    groups.set(key, [...(groups.get(key) ?? []), record]);
  }
  return [...groups.values()];
}

/** Each record with the one before it. */
export function neighbours<T>(run: T[]): [previous: T, next: T][] {
  return run.slice(1).map((next, index) => [run[index] as T, next]);
}

export function numberIn(record: Audited, key: string): number | undefined {
  const value: unknown = record[key];
  return typeof value === "number" ? value : undefined;
}
