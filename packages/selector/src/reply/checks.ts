import type { Citation } from "@raceway/core";
import type { Finding } from "@raceway/rules";
import type { Check, CheckId, Verdict } from "../schemas/reply.ts";
import type { Wording } from "../wording/wording.ts";
import { type Limit, SEVERITY, worst } from "./limit.ts";

const UNITS: Record<CheckId, string> = {
  life: "h",
  "static-safety": "",
  "critical-speed": "rpm",
  buckling: "N",
  dn: "mm·rpm",
  "nut-speed": "rpm",
  "motor-speed": "rpm",
  "support-load": "N",
  "support-speed": "rpm",
  "support-life": "h",
  "support-bore": "mm",
  clearance: "µm",
  stroke: "mm",
  "max-length": "mm",
  "accuracy-class": "µm",
  "lead-error": "µm",
  temperature: "°C",
};

/** Met or not: a finer class, a cooler ring or a thinner journal is no capacity in hand. */
const YES_OR_NO: CheckId[] = ["accuracy-class", "support-bore", "temperature"];

function reserveOf({ id, status, reserve }: Limit): number {
  return status !== "fail" && YES_OR_NO.includes(id) ? Infinity : reserve;
}

export function finiteOrNull(value: number | null | undefined): number | null {
  return typeof value === "number" && Number.isFinite(value) ? value : null;
}

/** A limit as the reply shows it. `method` cites the formula, and the limit itself cites its table. */
export function checkOf(limit: Limit, words: Wording, method: readonly Citation[]): Check {
  const check: Check = {
    id: limit.id,
    label: words.checks[limit.id],
    status: limit.status,
    value: finiteOrNull(limit.value),
    limit: finiteOrNull(limit.limit),
    bound: limit.bound,
    unit: UNITS[limit.id],
    margin: finiteOrNull(reserveOf(limit) - 1),
    citations: [...method, ...(limit.citations ?? [])],
  };
  if (limit.message) check.message = words.reasons[limit.message];
  if (limit.missing) check.missing = limit.missing;
  if (limit.estimated) check.estimated = true;
  if (limit.limits) check.limits = limit.limits;
  return check;
}

/** A finding that lacks a fact is only listed: every figure that sizing cannot do without has a check of its own. */
export function verdictOf(limits: readonly Limit[], findings: readonly Finding[]): Verdict {
  let verdict = worst(limits)?.status ?? "unknown";
  for (const { status } of findings) {
    if ((status === "warn" || status === "fail") && SEVERITY[status] > SEVERITY[verdict]) verdict = status;
  }
  return verdict;
}

export function governingOf(limits: readonly Limit[]): CheckId | null {
  return worst(limits.filter((limit) => limit.status !== "pass" || reserveOf(limit) < Infinity))?.id ?? null;
}

/** JSON has no infinity: turns each into null, and returns the names of those results. */
export function nullUnbounded(results: Record<string, number | null>): string[] {
  const unbounded: string[] = [];
  for (const key in results) {
    if (results[key] !== Infinity) continue;
    results[key] = null;
    unbounded.push(key);
  }
  return unbounded;
}
