import { InputError } from "@raceway/core";
import type { Fact, Value } from "../reading/facts.ts";
import type { Derivation } from "./derive.ts";
import type { Need, Route } from "./route.ts";

export interface Step {
  route: Route;
  value: number;
}

/** The arithmetic done so far, shared by the results of one answer so that nothing is shown twice. */
export interface Working {
  steps: Step[];
  inputs: { need: Need; fact: Fact }[];
  assumed: { need: Need; value: Value }[];
}

/** An input that its formula refuses. */
export class OutOfRange extends Error {
  readonly need: Need | undefined;
  readonly value: Value | undefined;

  constructor(need: Need | undefined, value: Value | undefined) {
    super(`${need?.key ?? "an input"} is out of range`);
    this.need = need;
    this.value = value;
  }
}

export const emptyWorking = (): Working => ({ steps: [], inputs: [], assumed: [] });

function run(route: Route, values: Record<string, Value>): number {
  try {
    const value = Number(route.run(values));
    // The registry's formulas keep their own ranges; the arithmetic between them must not pass on nonsense.
    if (route.formula || (Number.isFinite(value) && value >= 0)) return value;
    const need = route.needs.find(({ key }) => Number(values[key]) <= 0);
    throw new OutOfRange(need, need && values[need.key]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const need = route.needs.find(({ key }) => key === error.errors[0]?.path.split(".")[0]);
    throw new OutOfRange(need, need && values[need.key]);
  }
}

/** Computes a complete derivation and records its steps. Throws `OutOfRange`. */
export function work({ source }: Derivation, working: Working, need?: Need): Value {
  if (!source) throw new RangeError("An incomplete derivation cannot be computed");
  if ("fact" in source) {
    const { fact } = source;
    if (
      need &&
      !working.inputs.some(
        (input) => input.fact.key === fact.key && (!Array.isArray(fact.value) || input.need.input === need.input),
      )
    ) {
      working.inputs.push({ need, fact });
    }
    return fact.value;
  }
  if ("assumed" in source) {
    if (need && !working.assumed.some((each) => each.need.key === need.key))
      working.assumed.push({ need, value: source.assumed });
    return source.assumed;
  }
  const { route, inputs } = source;
  const value = run(
    route,
    Object.fromEntries(inputs.map((input) => [input.need.key, work(input.from, working, input.need)])),
  );
  if (!working.steps.some((step) => step.route.equation === route.equation && step.value === value))
    working.steps.push({ route, value });
  return value;
}
