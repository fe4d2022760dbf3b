import { type FieldError, InputError } from "../input-error.ts";
import { checked, checkRows, refuse } from "../quantities/quantity.ts";
import type { Formula, FormulaInput } from "./formula.ts";
import { ENTRIES, findFormula } from "./formulas.ts";

/** A result with all that is needed to show its working. */
export interface Evaluation {
  formula: Formula;
  /** As used, defaults included. */
  inputs: Record<string, unknown>;
  /** The keys that were left out and took their default. */
  assumed: string[];
  /** In the formula's output unit. Infinite for a life or a safety factor that nothing limits. */
  value: number;
}

function unknownKeys(given: object, known: readonly { key: string }[], prefix = ""): FieldError[] {
  const keys = known.map(({ key }) => key);
  return Object.keys(given)
    .filter((key) => !keys.includes(key))
    .map((key) => ({ path: prefix + key, message: `is not an input here; the inputs are ${keys.join(", ")}` }));
}

function faultsOf(input: FormulaInput, value: unknown): FieldError[] {
  try {
    if (input.kind === "number") checked(input, value as number);
    if (input.kind === "choice" && !input.values.includes(value as string)) {
      refuse(input.key, `must be one of ${input.values.join(", ")}`, value);
    }
    if (input.kind !== "list") return [];
    const rows = value as Record<string, number>[];
    checkRows(input.key, rows, input.fields);
    return rows.flatMap((row, index) => unknownKeys(row, input.fields, `${input.key}.${index}.`));
  } catch (error) {
    if (error instanceof InputError) return error.errors;
    throw error;
  }
}

/** Computes a formula by its id. The `InputError` lists every input that is missing, unknown or out of range. */
export function evaluateFormula(id: string, given: Readonly<Record<string, unknown>>): Evaluation {
  const formula = findFormula(id);
  const entry = ENTRIES.find((each) => each.id === id);
  if (!formula || !entry) refuse("id", "must name a formula", id);
  if (typeof given !== "object" || given === null) refuse("inputs", "must be an object", given);

  const inputs: Record<string, unknown> = {};
  const assumed: string[] = [];
  const errors = unknownKeys(given, formula.inputs);
  for (const input of formula.inputs) {
    const fallback = input.kind === "list" ? undefined : input.default;
    const defaulted = given[input.key] === undefined && fallback !== undefined;
    if (defaulted) assumed.push(input.key);
    inputs[input.key] = defaulted ? fallback : given[input.key];
    errors.push(...faultsOf(input, inputs[input.key]));
  }
  if (errors.length > 0) throw new InputError(errors);
  return { formula, inputs, assumed, value: entry.run(inputs as never) };
}
