import { Almanac, Engine, Rule, type TopLevelCondition } from "json-rules-engine";
import { Memo } from "../memo.ts";
import { isKnown, missingIn, namesIn, type Resolved, type Value } from "../values/expression.ts";
import type { Scope } from "../values/scope.ts";
import { type Comparison, type Condition, comparisonsIn } from "./condition.ts";

/** Undefined: it depends on something that is not known. */
export type Truth = boolean | undefined;

/** `Engine.run` keeps its status on the engine, so overlapping runs skip rules. This step of it shares nothing. */
type EvaluableRule = Rule & {
  setEngine(engine: Engine): void;
  evaluate(almanac: Almanac): Promise<{ result: boolean }>;
};

type OpenEngine = Engine & { operators: Map<string, { evaluate(fact: Value, value: Value): boolean }> };

interface Compiled {
  names: string[];
  comparisons: Comparison[];
  surely?: EvaluableRule;
  possibly?: EvaluableRule;
  memo: Memo<Promise<Truth>>;
}

class ScopeAlmanac extends Almanac {
  private readonly scope: Scope;

  constructor(scope: Scope) {
    super();
    this.scope = scope;
  }

  override factValue<T>(name: string): Promise<T> {
    return Promise.resolve(this.scope.get(name) as T);
  }
}

const UNDECIDED: Promise<Truth> = Promise.resolve(undefined);

let engine: OpenEngine | undefined;

/** Left alone, the engine takes an absent fact as "not greater" and "not equal", which would pass a design unseen. */
function createEngine(): OpenEngine {
  const created = new Engine() as OpenEngine;
  for (const [name, whenUnknown] of Object.entries({ surely: false, possibly: true })) {
    created.addOperatorDecorator<Resolved, Resolved, Resolved, Resolved>(name, (fact, value, next) =>
      isKnown(fact) && isKnown(value) ? next(fact, value) : whenUnknown,
    );
  }
  return created;
}

function decorate(condition: Condition, surely: boolean): unknown {
  if ("all" in condition) return { all: condition.all.map((each) => decorate(each, surely)) };
  if ("any" in condition) return { any: condition.any.map((each) => decorate(each, surely)) };
  if ("not" in condition) return { not: decorate(condition.not, !surely) };
  return { ...condition, operator: `${surely ? "surely" : "possibly"}:${condition.operator}` };
}

function engineRule(condition: Condition, surely: boolean): EvaluableRule {
  const conditions = decorate(condition, surely) as TopLevelCondition;
  const rule = new Rule({ conditions, event: { type: "holds" } }) as EvaluableRule;
  engine ??= createEngine();
  rule.setEngine(engine);
  return rule;
}

const compiledByCondition = new WeakMap<Condition, Compiled>();

function compile(condition: Condition): Compiled {
  let compiled = compiledByCondition.get(condition);
  if (!compiled) {
    compiled = { names: [...new Set(namesIn(condition))], comparisons: comparisonsIn(condition), memo: new Memo() };
    compiledByCondition.set(condition, compiled);
  }
  return compiled;
}

async function run(condition: Condition, compiled: Compiled, scope: Scope, complete: boolean): Promise<Truth> {
  const almanac = new ScopeAlmanac(scope);
  compiled.surely ??= engineRule(condition, true);
  if ((await compiled.surely.evaluate(almanac)).result) return true;
  if (complete) return false;
  compiled.possibly ??= engineRule(condition, false);
  return (await compiled.possibly.evaluate(almanac)).result ? undefined : false;
}

function compare({ fact, operator, value }: Comparison, scope: Scope): Truth {
  const left = scope.get(fact);
  const right = scope.evaluate(value);
  engine ??= createEngine();
  return isKnown(left) && isKnown(right) ? engine.operators.get(operator)?.evaluate(left, right) : undefined;
}

/** True if the condition holds whatever the absent facts are, false if it cannot hold. */
export function decide(condition: Condition, scope: Scope): Promise<Truth> {
  const compiled = compile(condition);
  // Loads differ in every request, but the comparisons come out in only a few ways, and those decide the whole.
  const truths = compiled.comparisons.map((comparison) => compare(comparison, scope));
  if (truths.every((truth) => truth === undefined)) return UNDECIDED;
  return compiled.memo.recall(truths, () => run(condition, compiled, scope, !truths.includes(undefined)));
}

/** The absent facts that a condition reads. */
export function missingFor(condition: Condition, scope: Scope): string[] {
  return missingIn(compile(condition).names.map((name) => scope.get(name)));
}
