import { type FormulaId, InputError } from "@raceway/core";
import { evaluateFormula, type Formula, type FormulaInput, findFormula } from "@raceway/core/registry";
import type { Family } from "../../language/product.ts";
import type { Fact, Value } from "../reading/facts.ts";
import { type Term, termOf, termOfInput } from "./terms.ts";

/** Everything known about what is being asked. */
export interface Problem {
  facts: Map<string, Fact>;
  family: Family | undefined;
  maker: string | undefined;
  /** The conversation's wording, prepared for the vocabulary. */
  text: string;
}

export type Condition = (problem: Problem) => boolean;

export interface Need {
  key: string;
  /** The fact, or the result of another route, that supplies it. */
  slot: string;
  term: Term;
  /** Used, and shown as assumed, when nothing supplies it. */
  fallback?: Value | undefined;
  input?: FormulaInput;
}

/** One way of obtaining a quantity from others. */
export interface Route {
  slot: string;
  term: Term;
  needs: Need[];
  /** Absent where the route only gives another quantity a second name. */
  equation?: string;
  formula?: FormulaId;
  /** The formula whose pages support a route that is no registry formula itself. */
  citedAs?: FormulaId | undefined;
  when?: Condition | undefined;
  run(values: Record<string, Value>): Value;
}

interface Options {
  slot?: string;
  when?: Condition;
  /** Inputs supplied under another name. */
  from?: Record<string, string>;
  /** Overrides the registry's defaults; undefined makes an input required. */
  assume?: Record<string, Value | undefined>;
  citedAs?: FormulaId;
}

function formulaOf(id: FormulaId): Formula {
  const formula = findFormula(id);
  if (!formula) throw new RangeError(`${id} is not in the registry`);
  return formula;
}

export function byFormula(id: FormulaId, { slot = id, when, from = {}, assume = {}, citedAs }: Options = {}): Route {
  const { name, output, inputs, equation } = formulaOf(id);
  const needs = inputs.map((input): Need => {
    const fallback = input.key in assume ? assume[input.key] : input.kind === "list" ? undefined : input.default;
    return { key: input.key, slot: from[input.key] ?? input.key, term: termOfInput(input), fallback, input };
  });
  const run = (values: Record<string, Value>): number => evaluateFormula(id, values).value;
  return { slot, term: { ...output, label: name }, needs, equation, formula: id, citedAs, when, run };
}

const HALVINGS = 60;

/** A formula solved for one input, given its result. Every formula used this way is monotonic in that input. */
export function solvedFor(id: FormulaId, key: string, result: string, options: Options & { slot: string }): Route {
  const direct = byFormula(id, options);
  const sought = direct.needs.find((need) => need.key === key)?.input;
  const [least, most] = sought?.kind === "number" ? [Math.max(sought.min, 1e-6), Math.min(sought.max, 1e12)] : [1, 1];
  const target: Need = { key: "result", slot: result, term: { ...termOf(result), symbol: direct.term.symbol } };
  function run({ result: wanted, ...values }: Record<string, Value>): number {
    const exceeds = (trial: number): boolean =>
      Number(direct.run({ ...values, [key]: trial })) > Math.abs(Number(wanted));
    let [low, high] = [least, most];
    const atLow = exceeds(low);
    if (atLow === exceeds(high)) throw new InputError([{ path: "result", message: "cannot be reached" }]);
    for (let step = 0; step < HALVINGS; step++) {
      const middle = Math.sqrt(low * high);
      if (exceeds(middle) === atLow) low = middle;
      else high = middle;
    }
    return low;
  }
  return {
    ...direct,
    term: termOf(options.slot),
    needs: [target, ...direct.needs.filter((need) => need.key !== key)],
    run,
  };
}

/** Arithmetic that joins the registry's formulas; `compute` takes the needs in order. */
export function plainly(
  slot: string,
  equation: string,
  slots: string[],
  compute: (...values: number[]) => number,
  { when, assume = {}, citedAs }: Options = {},
): Route {
  const needs = slots.map((key): Need => ({ key, slot: key, term: termOf(key), fallback: assume[key] }));
  const run = (values: Record<string, Value>): number => compute(...slots.map((key) => Number(values[key])));
  return { slot, term: termOf(slot), needs, equation, citedAs, when, run };
}

export const has =
  (...keys: string[]): Condition =>
  ({ facts }) =>
    keys.some((key) => facts.has(key));

/** The slot takes another's value. Without a condition, that other must be a fact. */
export function sameAs(slot: string, other: string, when: Condition = has(other)): Route {
  const term: Term = { symbol: "", unit: "", label: { es: "", en: "", it: "" } };
  return { slot, term, needs: [{ key: other, slot: other, term }], when, run: (values) => values[other] ?? 0 };
}
