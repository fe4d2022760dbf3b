export type Value = number | string | boolean | string[];

/** The user has not given these facts. */
export class Missing {
  readonly facts: string[];

  constructor(facts: string[]) {
    this.facts = facts;
  }
}

/** Null: the catalogue gives no figure for the case. */
export type Resolved = Value | Missing | null;

export interface Lookup {
  /** A topic of the catalogue's sizing tables. */
  table: string;
  /** A cell matches if it holds the value among its words; an empty cell matches "". */
  where?: Record<string, Expression>;
  /** Keeps the row whose `over` column is below this value and whose `upTo` column is not. */
  band?: { of: Expression; over: string; upTo: string };
  column: string;
  /** Without it, rows that disagree give no figure. */
  pick?: "min" | "max" | "list";
}

/** How a rule works out a limit; docs/guidance.md describes each form. */
export type Expression =
  | Value
  | null
  | { fact: string }
  | { partColumn: string }
  | { sum: Expression[] }
  | { product: Expression[] }
  | { difference: Expression[] }
  | { ratio: Expression[] }
  | { firstOf: Expression[] }
  | { by: string; cases: Record<string, Expression>; otherwise?: Expression }
  | { below: Expression[]; yes: Expression; no: Expression }
  | { numberIn: Expression }
  | { join: Expression[] }
  | { contains: Expression[] }
  | { fitLimit: "upper" | "lower"; fit: Expression; size: Expression }
  | Lookup;

export type Expressions = Record<string, Expression>;

export function isKnown(value: Resolved | undefined): value is Value {
  return value !== null && value !== undefined && !(value instanceof Missing);
}

export function missingIn(values: Resolved[]): string[] {
  const names: string[] = [];
  for (const value of values) {
    if (!(value instanceof Missing)) continue;
    for (const name of value.facts) if (!names.includes(name)) names.push(name);
  }
  return names;
}

/** What stands in for a result when some of its operands are not known; undefined when all are. */
export function gapIn(values: Resolved[]): Missing | null | undefined {
  if (values.every(isKnown)) return undefined;
  return values.includes(null) ? null : new Missing(missingIn(values));
}

/** The facts and named values that an expression or a condition reads. */
export function namesIn(node: unknown): string[] {
  if (node === null || typeof node !== "object") return [];
  return Object.entries(node).flatMap(([key, child]) => {
    if (key === "partColumn") return ["part"];
    return (key === "fact" || key === "by") && typeof child === "string" ? [child] : namesIn(child);
  });
}
