import type { Nut } from "../../parts/part.ts";
import { sizingTable } from "../../tables/sizing-table.ts";
import type { TableRecord } from "../../tables/table.ts";
import { accepted, type Issues, issue, merged, refused } from "./order-code.ts";

export interface Lengths {
  threadLengthMm: number;
  totalLengthMm: number;
}

interface LengthRow extends TableRecord {
  process: string;
  nominalDiameterMm: number;
  accuracyClass?: string;
  maxShaftLengthMm: number | null;
  maxThreadLengthMm?: number | null;
  askMaker?: boolean | null;
}

/** Infinity where the row states no limit. */
const longestMm = (row: TableRecord, key: string): number => Number(row[key] ?? Infinity);

function checkLongest(field: keyof Lengths, lengthMm: number, rows: readonly TableRecord[], key: string): Issues {
  const limitsMm = rows.map((row) => longestMm(row, key));
  const [leastMm, mostMm] = [Math.min(...limitsMm), Math.max(...limitsMm)];
  if (lengthMm <= leastMm) return accepted();
  if (lengthMm > mostMm) return refused(issue("too-long", field, { field, lengthMm, limitMm: mostMm }, rows));
  // An edition that gives no figure is silent, not in disagreement: the ones that do give one decide.
  if (mostMm === Infinity)
    return checkLongest(
      field,
      lengthMm,
      rows.filter((row) => longestMm(row, key) < Infinity),
      key,
    );
  return accepted(issue("length-by-edition", field, { field, lengthMm, leastMm, mostMm }, rows));
}

/** For a diameter that no table lists, its neighbours say what is surely made and what is surely not. */
function checkUntabulated(nut: Nut, totalLengthMm: number, rows: LengthRow[]): Issues {
  const longest = (sizes: LengthRow[]): number => Math.max(0, ...sizes.map((row) => row.maxShaftLengthMm ?? 0));
  const values = { field: "totalLengthMm", lengthMm: totalLengthMm, limitMm: longest(rows) };
  if (totalLengthMm <= longest(rows.filter((row) => row.nominalDiameterMm < nut.nominalDiameterMm))) return accepted();
  return totalLengthMm > values.limitMm && rows.length > 0
    ? refused(issue("too-long", "totalLengthMm", values, rows))
    : accepted(issue("length-untabulated", "totalLengthMm", { diameterMm: nut.nominalDiameterMm }, rows));
}

function checkAgainstTables(nut: Nut, lengths: Lengths, accuracyClass: string): Issues {
  const ofClass = sizingTable<LengthRow>("max-length").filter(
    (row) =>
      row.maker === nut.maker && row.process === nut.process && (row.accuracyClass ?? accuracyClass) === accuracyClass,
  );
  const ofSize = ofClass.filter((row) => row.nominalDiameterMm === nut.nominalDiameterMm);
  if (ofSize.length === 0) return checkUntabulated(nut, lengths.totalLengthMm, ofClass);
  // A table that ignores the class does not contradict the nut's own edition where that one goes by class.
  const byClass = ofSize.some((row) => row.source === nut.source && row.accuracyClass);
  const rows = ofSize.filter((row) => !byClass || row.accuracyClass);
  const made = rows.filter((row) => row.maxShaftLengthMm !== null);
  const size = { accuracyClass, diameterMm: nut.nominalDiameterMm, process: nut.process };
  if (made.length === 0) return refused(issue("class-not-in-size", "accuracyClass", size, rows));
  const lacking = rows.find((row) => row.maxShaftLengthMm === null);
  const starred = made.filter((row) => row.askMaker);
  return merged(
    lacking
      ? accepted(issue("class-by-edition", "accuracyClass", { ...size, source: lacking.source }, rows))
      : accepted(),
    checkLongest("threadLengthMm", lengths.threadLengthMm, made, "maxThreadLengthMm"),
    checkLongest("totalLengthMm", lengths.totalLengthMm, made, "maxShaftLengthMm"),
    starred.length > 0 ? accepted(issue("ask-maker", "accuracyClass", size, starred)) : accepted(),
  );
}

/** What holds for any screw, whatever the tables say. */
export function checkProportions(lengths: Lengths, nut?: Nut): Issues {
  const { threadLengthMm, totalLengthMm } = lengths;
  for (const field of ["threadLengthMm", "totalLengthMm"] as const) {
    if (!(Number.isFinite(lengths[field]) && lengths[field] > 0))
      return refused(issue("not-a-length", field, { field }));
  }
  if (threadLengthMm > totalLengthMm)
    return refused(issue("thread-exceeds-total", "threadLengthMm", { threadLengthMm, totalLengthMm }));
  if (nut?.nutLengthMm && threadLengthMm < nut.nutLengthMm)
    return refused(
      issue("thread-below-nut", "threadLengthMm", { threadLengthMm, nutLengthMm: nut.nutLengthMm }, [nut]),
    );
  return accepted();
}

/** A length printed with the nut itself overrides the general tables. */
export function checkLengthsMade(nut: Nut, lengths: Lengths, accuracyClass: string): Issues {
  if (!nut.shaftMaxLengthMm) return checkAgainstTables(nut, lengths, accuracyClass);
  return merged(
    checkLongest("threadLengthMm", lengths.threadLengthMm, [nut], "shaftMaxThreadLengthMm"),
    checkLongest("totalLengthMm", lengths.totalLengthMm, [nut], "shaftMaxLengthMm"),
  );
}
