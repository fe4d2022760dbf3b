import type { Disagreement, Erratum } from "@raceway/catalog";
import type { Citation } from "@raceway/core";
import type { FactDefinition } from "../facts/definition.ts";
import type { Subject } from "../facts/subject.ts";
import type { FamilyGuidance } from "../review/rule.ts";
import { type Expression, type Expressions, gapIn, isKnown, Missing, type Resolved, type Value } from "./expression.ts";
import { fitLimitMm } from "./iso286.ts";
import { lookUp } from "./lookup.ts";

/** Drops binary noise, so that a figure exactly on a limit is on it. */
function tidy(value: number | null): number | null {
  const rounded = Math.round((value ?? Number.NaN) * 1e9) / 1e9;
  return Number.isFinite(rounded) ? rounded : null;
}

function numberIn(text: string): number | null {
  return tidy(Number(/\d+(\.\d+)?/.exec(text)?.[0]));
}

/** The names that one rule can read: its own values, its family's shared values, and the facts. */
export class Scope {
  /** The tables that were read. */
  readonly cited = new Set<Citation>();
  /** Doubts about the cells that were read. */
  readonly errata = new Set<Erratum>();
  readonly disagreements = new Set<Disagreement>();
  private readonly resolved = new Map<string, Resolved>();
  private readonly subject: Subject;
  private readonly family: Pick<FamilyGuidance, "facts" | "values">;
  private readonly own: Expressions;

  constructor(subject: Subject, family: Pick<FamilyGuidance, "facts" | "values">, own: Expressions = {}) {
    this.subject = subject;
    this.family = family;
    this.own = own;
  }

  definition(name: string): FactDefinition | undefined {
    return this.family.facts[name];
  }

  get(name: string): Resolved {
    const definition = this.definition(name);
    if (definition)
      return this.subject.facts.get(name) ?? new Missing([(!this.subject.part && definition.askAs) || name]);
    let value = this.resolved.get(name);
    if (value === undefined) {
      value = this.evaluate(this.own[name] ?? this.family.values[name] ?? null);
      this.resolved.set(name, value);
    }
    return value;
  }

  evaluate(expression: Expression): Resolved {
    if (expression === null || typeof expression !== "object" || Array.isArray(expression)) return expression;
    if ("fact" in expression) return this.get(expression.fact);
    if ("table" in expression) return lookUp(expression, this);
    if ("sum" in expression) return this.fold(expression.sum, (a, b) => a + b);
    if ("product" in expression) return this.fold(expression.product, (a, b) => a * b);
    if ("difference" in expression) return this.fold(expression.difference, (a, b) => a - b);
    if ("ratio" in expression) return this.fold(expression.ratio, (a, b) => a / b);
    if ("partColumn" in expression) {
      const { part } = this.subject;
      return part ? ((part[expression.partColumn] as Value | undefined) ?? null) : new Missing(["part"]);
    }
    if ("firstOf" in expression) {
      let value: Resolved = null;
      for (const each of expression.firstOf) if (!isKnown(value)) value = this.evaluate(each);
      return value;
    }
    if ("below" in expression) {
      const sign = this.fold(expression.below, (a, b) => a - b);
      return typeof sign === "number" ? this.evaluate(sign < 0 ? expression.yes : expression.no) : sign;
    }
    if ("numberIn" in expression) return this.apply([expression.numberIn], ([text]) => numberIn(`${text}`));
    if ("join" in expression) return this.apply(expression.join, (parts) => parts.join(""));
    if ("contains" in expression)
      return this.apply(expression.contains, ([text, part]) => `${text}`.includes(`${part}`));
    if ("fitLimit" in expression) {
      const { fitLimit, fit, size } = expression;
      return this.apply([fit, size], ([name, sizeMm]) => tidy(fitLimitMm(`${name}`, sizeMm as number, fitLimit)));
    }
    const key = this.get(expression.by);
    if (!isKnown(key)) return key;
    const { cases, otherwise } = expression;
    return this.evaluate((Object.hasOwn(cases, String(key)) ? cases[String(key)] : otherwise) ?? null);
  }

  private apply(operands: Expression[], operation: (values: Value[]) => Resolved): Resolved {
    const values = operands.map((operand) => this.evaluate(operand));
    const gap = gapIn(values);
    return gap === undefined ? operation(values as Value[]) : gap;
  }

  private fold(operands: Expression[], operation: (a: number, b: number) => number): Resolved {
    return this.apply(operands, (values) => tidy((values as number[]).reduce(operation)));
  }
}
