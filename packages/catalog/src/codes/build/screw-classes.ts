import type { Nut } from "../../parts/part.ts";
import { sizingTable } from "../../tables/sizing-table.ts";
import type { TableRecord } from "../../tables/table.ts";
import { accepted, distinct, type Issues, issue, refused } from "./order-code.ts";

export interface ClassRow extends TableRecord {
  accuracyClass: string;
  v300pUm: number;
  process?: string;
}

/** Both editions state these beside the heavy-load tables, in place of the ground screws' classes. */
const HEAVY_LOAD_CLASSES = ["T5", "T7"];

export function classRows(): ClassRow[] {
  return sizingTable<ClassRow>("lead-variation").filter((row) => row.process && row.v300pUm !== null);
}

/** The figure that stands for a class in a code. The scan rounds T7 down, so the larger one is taken. */
export function deviationTextOf(accuracyClass: string): string {
  const figuresUm = classRows().flatMap((row) => (row.accuracyClass === accuracyClass ? row.v300pUm : []));
  return String(Math.max(...figuresUm) / 1000).replace(".", ",");
}

export function checkClass(nut: Nut, accuracyClass: string): Issues {
  const heavy = nut.nutRole === "heavy-load";
  const rows = classRows().filter((row) => row.process === nut.process && row.maker === nut.maker);
  const offered = heavy ? HEAVY_LOAD_CLASSES : distinct(rows.map((row) => row.accuracyClass));
  if (!offered.includes(accuracyClass)) {
    const values = { accuracyClass, process: nut.process, offered: offered.join(", ") };
    return refused(issue("class-not-made", "accuracyClass", values, heavy ? [nut] : rows));
  }
  const own = rows.filter((row) => row.source === nut.source);
  if (heavy || own.length === 0 || own.some((row) => row.accuracyClass === accuracyClass)) return accepted();
  return accepted(issue("class-by-edition", "accuracyClass", { accuracyClass, source: nut.source }, rows));
}
