import type { Ring } from "../../parts/part.ts";
import { rings } from "../../parts/rings.ts";
import { sizingTable } from "../../tables/sizing-table.ts";
import type { TableRecord } from "../../tables/table.ts";

interface RingRow extends TableRecord {
  ringSeries: string;
  ringModel?: string;
  bandOf?: string;
  overMm?: number | null;
  upToMm?: number | null;
}

export interface ClearanceRow extends RingRow {
  clearance: string;
  minClearanceUm: number | null;
  maxClearanceUm: number | null;
  minStartingTorqueNm?: number | null;
  maxStartingTorqueNm?: number | null;
}

export interface RunOutRow extends RingRow {
  ringClasses: string;
  measuredRing: "inner" | "outer";
  radialRunoutUm: number;
  specialOrder?: boolean | null;
}

/** The designation without the symbols that a code places further back. */
export const modelOf = (ring: Ring): string => ring.designation.replace(/\s|(?:USP|G|X)$/g, "");

function describes(row: RingRow, ring: Ring): boolean {
  if (!row.ringSeries.split(" ").includes(ring.series)) return false;
  if (row.ringModel) return row.ringModel === modelOf(ring);
  const sizeMm = Number(ring[row.bandOf ?? ""]);
  return sizeMm > (row.overMm ?? 0) && sizeMm <= (row.upToMm ?? Infinity);
}

export function clearancesOf(ring: Ring): ClearanceRow[] {
  return sizingTable<ClearanceRow>("ring-clearance").filter((row) => row.grade === ring.grade && describes(row, ring));
}

/** RB and RE in USP are parts of their own; RU has USP as one more grade. */
export function runOutsOf(ring: Ring): RunOutRow[] {
  return sizingTable<RunOutRow>("ring-runout").filter(
    (row) =>
      describes(row, ring) &&
      row.radialRunoutUm !== null &&
      (row.ringModel || (row.ringClasses === "USP") === (ring.grade === "USP")),
  );
}

export const gradesIn = (row: RunOutRow): string[] => row.ringClasses.split(" ");

/** The grade supplied when the code names none. */
export function standardGradeOf(ring: Ring): string {
  if (ring.grade === "USP") return "USP";
  return ring.series === "RU" ? "P5" : "0";
}

/** The ring's USP twin where that grade is asked for and there is one. */
export function inGrade(ring: Ring, accuracyGrade: string | undefined): Ring {
  if (accuracyGrade !== "USP") return ring;
  return rings().find((other) => other.grade === "USP" && modelOf(other) === modelOf(ring)) ?? ring;
}
