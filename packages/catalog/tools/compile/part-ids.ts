import { partId } from "../../src/parts/designation.ts";
import type { PackedTable } from "../../src/tables/packed.ts";

interface Claim {
  table: PackedTable;
  row: number;
  /** From the shortest id to the longest. */
  ids: string[];
}

function claimsOf(table: PackedTable): Claim[] {
  return Array.from({ length: table.family ? table.rowCount : 0 }, (_, row) => {
    const cell = (key: string): string => String(table.columns[key]?.[row] ?? table.constants[key] ?? "");
    const name = [table.citation.source, cell("designation"), table.extras[row]?.variant ?? ""];
    const slug = table.id.replace(/^.*\//, "");
    return { table, row, ids: [partId(...name), partId(...name, cell("process")), partId(...name, slug)] };
  });
}

/** Gives each part the shortest id that no other part could have. Returns the parts that stay alike. */
export function assignPartIds(tables: PackedTable[]): string[] {
  const claims = tables.flatMap(claimsOf);
  const claimants = new Map<string, number>();
  for (const id of claims.flatMap(({ ids }) => [...new Set(ids)])) claimants.set(id, (claimants.get(id) ?? 0) + 1);

  return claims.flatMap(({ table, row, ids }) => {
    const id = ids.find((each) => claimants.get(each) === 1);
    if (id === undefined) return [`tables/${table.id}.json: ${ids[0]} repeats; give each row a variant`];
    if (id !== ids[0] || table.extras[row]?.variant) table.extras[row] = { ...table.extras[row], id };
    return [];
  });
}
