import type { Value } from "../values/expression.ts";

export const ORDERING_OPERATORS = ["lessThan", "lessThanInclusive", "greaterThan", "greaterThanInclusive"] as const;
export const OPERATORS = ["equal", "notEqual", "in", "notIn", ...ORDERING_OPERATORS] as const;

export interface Comparison {
  fact: string;
  operator: (typeof OPERATORS)[number];
  value: Value | { fact: string };
}

/** The conditions of json-rules-engine, without `path`, `params` and `priority`. */
export type Condition = { all: Condition[] } | { any: Condition[] } | { not: Condition } | Comparison;

export function comparisonsIn(condition: Condition | undefined): Comparison[] {
  if (!condition) return [];
  if ("fact" in condition) return [condition];
  if ("not" in condition) return comparisonsIn(condition.not);
  return ("all" in condition ? condition.all : condition.any).flatMap(comparisonsIn);
}
