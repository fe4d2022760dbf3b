import type { Disagreement } from "../../../catalog/src/index.ts";
import type { PackedTable, RowExtras } from "../../../catalog/src/tables/packed.ts";

export type LeanTable = Omit<PackedTable, "extras"> & { extras: object };

/** What a table leaves out until a part is opened. */
export type TableDetails = Pick<PackedTable, "id" | "columns" | "extras">;

/** Keeps that a cell is unread or has an erratum, but the wording only where a rule may quote it. */
function leanExtras(
  { errata, unread, ...rest }: RowExtras,
  quotedByRules: boolean,
  isRead: (name: string) => boolean,
): object {
  return {
    ...rest,
    errata: errata?.map((erratum) =>
      quotedByRules && erratum.resolution === "flagged" && isRead(`"column":"${erratum.column}"`)
        ? { ...erratum, evidence: [] }
        : {},
    ),
    unread:
      unread &&
      Object.fromEntries(
        Object.keys(unread)
          .filter(isRead)
          .map((key) => [key, "?"]),
      ),
  };
}

/** `isRead` says whether the code or rules behind the ranked list mention a name. */
export function splitTable(
  table: PackedTable,
  isRead: (name: string) => boolean,
): [lean: LeanTable, details: TableDetails] {
  const columns = (read: boolean): PackedTable["columns"] =>
    Object.fromEntries(Object.entries(table.columns).filter(([key]) => isRead(key) === read));
  const quotedByRules = isRead(`"table":"${table.topic}"`);
  const extras = Object.entries(table.extras);
  return [
    {
      ...table,
      columns: columns(true),
      extras: Object.fromEntries(extras.map(([row, each]) => [row, leanExtras(each, quotedByRules, isRead)])),
    },
    {
      id: table.id,
      columns: columns(false),
      extras: Object.fromEntries(extras.filter(([, { errata, unread }]) => errata ?? unread)),
    },
  ];
}

/** A rule quotes only the disagreements that it refers to the maker; the rest need just be found by part. */
export function leanDisagreement(entry: Disagreement): object {
  return entry.parts && entry.policy === "refer-to-maker" ? entry : { parts: entry.parts };
}
