import { sizingTable, type TableRecord } from "@raceway/catalog";
import { cached } from "../cached.ts";
import { ascending, atMost, atMostByEditions, type CitedLimit, type Limit, worst } from "../reply/limit.ts";
import { figureOf } from "../tables.ts";
import type { Design } from "./design.ts";
import type { Screw } from "./screw.ts";
import type { Supports } from "./supports/choose.ts";

interface LengthRow extends TableRecord {
  process: string;
  nominalDiameterMm: number;
  accuracyClass?: string;
  maxShaftLengthMm: number | null;
  maxThreadLengthMm?: number | null;
  askMaker?: boolean | null;
}

interface LongestMade {
  thread: CitedLimit[];
  total: CitedLimit[];
  /** The figures are those of the next smaller size, since the screw's own is not tabulated. */
  borrowed: boolean;
  /** An edition asks to consult the maker for this size and class. */
  askMaker: boolean;
}

export interface Lengths {
  threadLengthMm: number;
  totalLengthMm: number;
  /** A ready-made screw comes in one length, with its ends machined. */
  readyMade: boolean;
  limits: Limit[];
}

/** Every edition's rows for the screw's size, or for the next smaller size that has any. */
export const lengthRows: (screw: Screw) => LengthRow[] = /* @__PURE__ */ cached((screw) => {
  const rows = sizingTable<LengthRow>("max-length").filter(
    (row) =>
      row.maker === screw.maker && row.process === screw.process && row.nominalDiameterMm <= screw.nominalDiameterMm,
  );
  const diameterMm = Math.max(...rows.map((row) => row.nominalDiameterMm));
  return rows.filter((row) => row.nominalDiameterMm === diameterMm);
});

function limitsIn(records: readonly TableRecord[], ...columns: string[]): CitedLimit[] {
  return ascending(
    records.flatMap((record) =>
      columns.flatMap((column) => {
        const value = figureOf(record, column);
        return value === undefined ? [] : { value, citations: [record.citation] };
      }),
    ),
  );
}

function longestMade(screw: Screw, accuracyClass: string | undefined): LongestMade {
  // A length printed with the nut itself overrides the general tables.
  const own = screw.nut ? [screw.nut] : [];
  const thread = limitsIn(own, "shaftMaxThreadLengthMm", "shaftThreadLengthMm");
  const total = limitsIn(own, "shaftMaxLengthMm");
  if (thread.length + total.length > 0) return { thread, total, borrowed: false, askMaker: false };
  // A table that ignores the class does not contradict the screw's own edition where that one goes by class.
  const byClass = lengthRows(screw).some((row) => row.source === screw.edition && row.accuracyClass);
  const rows = lengthRows(screw).filter(
    (row) => row.accuracyClass === accuracyClass || (!byClass && !row.accuracyClass),
  );
  return {
    thread: limitsIn(rows, "maxThreadLengthMm"),
    total: limitsIn(rows, "maxShaftLengthMm"),
    borrowed: rows.some((row) => row.nominalDiameterMm !== screw.nominalDiameterMm),
    askMaker: rows.some((row) => row.askMaker),
  };
}

const longestByClass: (screw: Screw) => Map<string | undefined, LongestMade> = /* @__PURE__ */ cached(() => new Map());

function lengthLimit(
  screw: Screw,
  accuracyClass: string | undefined,
  threadMm: number,
  totalMm: number,
): Limit | undefined {
  const byClass = longestByClass(screw);
  const made = byClass.get(accuracyClass) ?? longestMade(screw, accuracyClass);
  byClass.set(accuracyClass, made);
  const limit = worst([
    ...(made.thread.length > 0 ? [atMostByEditions("max-length", threadMm, made.thread)] : []),
    ...(made.total.length > 0 ? [atMostByEditions("max-length", totalMm, made.total)] : []),
  ]);
  if (limit && made.borrowed) {
    const withinSmallerSize = limit.status === "pass";
    return withinSmallerSize
      ? { ...limit, estimated: true }
      : { ...limit, estimated: true, status: "warn", message: "length-on-request" };
  }
  return limit?.status === "pass" && made.askMaker ? { ...limit, message: "length-on-request" } : limit;
}

/** Without a stroke, the nut is taken to run the whole unsupported length. */
export function strokeOf({ nutLengthMm }: Screw, { strokeMm, application }: Design): number {
  return strokeMm ?? Math.max(0, application.unsupportedLengthMm - (nutLengthMm ?? 0));
}

export function sizeLengths(
  screw: Screw,
  design: Design,
  { fixed, floating }: Supports,
  accuracyClass: string | undefined,
): Lengths {
  const { unsupportedLengthMm } = design.application;
  const travelMm = strokeOf(screw, design) + (screw.nutLengthMm ?? 0);
  const threadMm = Math.ceil(Math.max(unsupportedLengthMm, travelMm) - 1e-9);
  const endsMm = (fixed?.shaftEnd?.lengthMm ?? 0) * (fixed?.quantity ?? 0) + (floating?.shaftEnd?.lengthMm ?? 0);
  const limits: Limit[] = [];
  const room = atMost("stroke", travelMm, unsupportedLengthMm);
  if (room.status === "fail") limits.push({ ...room, status: "warn", message: "stroke-exceeds-span" });
  const longest = lengthLimit(screw, accuracyClass, threadMm, threadMm + endsMm);
  if (longest) limits.push(longest);
  const readyThreadMm = figureOf(screw.nut, "shaftThreadLengthMm");
  return {
    threadLengthMm: readyThreadMm ?? threadMm,
    totalLengthMm: figureOf(screw.nut, "shaftTotalLengthMm") ?? threadMm + endsMm,
    readyMade: readyThreadMm !== undefined,
    limits,
  };
}
