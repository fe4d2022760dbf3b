import type { Citation } from "@raceway/core";
import type { CheckId, Verdict } from "../schemas/reply.ts";
import type { Wording } from "../wording/wording.ts";

export interface CitedLimit {
  value: number;
  citations: Citation[];
}

/** One limit judged by plain arithmetic. Screening and the full check both start from these, so they cannot disagree. */
export interface Limit {
  id: CheckId;
  status: Verdict;
  /** `Infinity` when unbounded, `null` when unknown. */
  value: number | null;
  limit: number | null;
  bound: "min" | "max";
  /** Capacity over demand; `Infinity` when there is no demand or it is unknown. */
  reserve: number;
  citations?: Citation[];
  message?: keyof Wording["reasons"];
  missing?: string[];
  estimated?: boolean;
  limits?: CitedLimit[];
}

/** A value typed exactly at its limit must not fail on the last bit of a quotient. */
const ROUNDING = 1e-12;

function judge(id: CheckId, value: number, limit: number, bound: Limit["bound"]): Limit {
  const demand = bound === "min" ? limit : value;
  const reserve = demand > 0 ? (bound === "min" ? value : limit) / demand : Infinity;
  return { id, status: reserve >= 1 - ROUNDING ? "pass" : "fail", value, limit, bound, reserve };
}

export function atLeast(id: CheckId, value: number, limit: number): Limit {
  return judge(id, value, limit, "min");
}

export function atMost(id: CheckId, value: number, limit: number): Limit {
  return judge(id, value, limit, "max");
}

export function unknown(
  id: CheckId,
  bound: Limit["bound"],
  value: number | null,
  limit: number | null,
  missing: string[],
): Limit {
  return { id, status: "unknown", value, limit, bound, reserve: Infinity, missing, message: "missing-figure" };
}

/** Passes only under the strictest of `limits` (ascending, not empty), and warns up to the most lenient. */
export function atMostByEditions(id: CheckId, value: number, limits: CitedLimit[]): Limit {
  const strictest = limits[0] as CitedLimit;
  const lenient = limits[limits.length - 1] as CitedLimit;
  const judged = atMost(id, value, strictest.value);
  judged.citations = strictest.citations;
  if (lenient.value > strictest.value) judged.limits = limits;
  if (judged.status === "fail" && value <= lenient.value) {
    judged.status = "warn";
    judged.message = "editions-differ";
  }
  return judged;
}

/** Merges equal values and puts the strictest first. */
export function ascending(limits: CitedLimit[]): CitedLimit[] {
  const values = [...new Set(limits.map(({ value }) => value))].sort((a, b) => a - b);
  return values.map((value) => ({
    value,
    citations: [...new Set(limits.flatMap((each) => (each.value === value ? each.citations : [])))],
  }));
}

export const SEVERITY: Record<Verdict, number> = { pass: 0, warn: 1, unknown: 2, fail: 3 };

/** The limit with the worst status and, among those, the least reserve. */
export function worst(limits: readonly Limit[]): Limit | undefined {
  let found: Limit | undefined;
  for (const limit of limits) {
    const gap = found ? SEVERITY[limit.status] - SEVERITY[found.status] : 1;
    if (gap > 0 || (found && gap === 0 && limit.reserve < found.reserve)) found = limit;
  }
  return found;
}
