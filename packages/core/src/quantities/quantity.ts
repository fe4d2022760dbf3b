import { InputError } from "../input-error.ts";

/** A numeric input, declared once for the functions that enforce it and the registry that shows it. */
export interface Quantity<Key extends string = string> {
  readonly key: Key;
  /** Empty for a pure number. */
  readonly unit: string;
  /** Both bounds are inclusive. They keep the arithmetic meaningful and are not design limits. */
  readonly min: number;
  readonly max: number;
  readonly default?: number;
}

/** An input that takes one of a printed table's entries, each standing for a figure. */
export interface Choice<Value extends string | number = string | number> {
  readonly key: string;
  readonly values: readonly Value[];
  readonly figures: readonly number[];
  readonly default?: Value;
}

export function refuse(path: string, requirement: string, value: unknown): never {
  const shown = typeof value === "string" ? JSON.stringify(value) : typeof value === "object" ? kindOf(value) : value;
  const message = value === undefined ? `is missing; it ${requirement}` : `${requirement}, got ${String(shown)}`;
  throw new InputError([{ path, message }]);
}

function kindOf(value: object | null): string {
  if (!Array.isArray(value)) return value ? "an object" : "null";
  return value.length ? "a list" : "an empty list";
}

function refuseRange({ min, max, unit }: Quantity, value: unknown, path: string): never {
  if (typeof value !== "number" || Number.isNaN(value)) refuse(path, `must be a number${unit && ` in ${unit}`}`, value);
  const bound = value < min ? `at least ${min}` : `at most ${max}`;
  refuse(path, `must be ${bound} ${unit}`.trim(), value);
}

/** The value, or the quantity's default when it is left out. */
export function checked(quantity: Quantity, value: number | undefined = quantity.default): number {
  // Adding 0 turns -0 into 0, so that dividing by it cannot give a negative life.
  if (typeof value === "number" && value >= quantity.min && value <= quantity.max) return value + 0;
  return refuseRange(quantity, value, quantity.key);
}

/** The figure that a table gives for the chosen entry. */
export function chosen<Value extends string | number>(choice: Choice<Value>, value = choice.default): number {
  const figure = choice.figures[choice.values.indexOf(value as Value)];
  return figure ?? refuse(choice.key, `must be one of ${choice.values.join(", ")}`, value);
}

/** Checks that a list has rows and that each field of each row is in range. */
export function checkRows<Key extends string>(
  key: string,
  rows: readonly Record<NoInfer<Key>, number>[],
  fields: readonly Quantity<Key>[],
): void {
  if (!Array.isArray(rows) || rows.length === 0) refuse(key, "must be a list of at least one entry", rows);
  for (let index = 0; index < rows.length; index++) {
    for (const field of fields) {
      const value: unknown = rows[index]?.[field.key];
      if (typeof value === "number" && value >= field.min && value <= field.max) continue;
      refuseRange(field, value, `${key}.${index}.${field.key}`);
    }
  }
}
