import type { Ui } from "../host.ts";
import { unitOf } from "../numbers/units.ts";
import { exact, withUnit } from "../numbers/write-number.ts";
import type { Problem } from "../state/outcome.ts";
import { lastKey, leavesOf } from "../state/paths.ts";
import type { Field } from "./fields.ts";

/** Looks a key from data up in a table of words. */
export function wordFor(words: Record<string, string>, key: string): string | undefined {
  return Object.hasOwn(words, key) ? words[key] : undefined;
}

export function labelOf({ t }: Ui, { path, label }: Field): string {
  const [, kind, row] = /\.(phases|masses|forces)\.(\d+)\./.exec(path) ?? [];
  const key = path.endsWith("motion.massKg") ? "movingMassKg" : lastKey(path);
  const name = label ?? wordFor(t.fields, key) ?? key;
  return kind ? `${t.rows[kind as keyof typeof t.rows].one} ${Number(row) + 1}: ${name}` : name;
}

export function unitFor({ unit, path }: Field): string {
  return unit ?? unitOf(path);
}

/** A value as its field shows it, unit included. */
export function valueText(ui: Ui, field: Field, value: unknown): string {
  if (typeof value === "number") return withUnit(exact(value / (field.scale ?? 1), ui.language), unitFor(field));
  if (Array.isArray(value)) return value.map((item) => valueText(ui, field, item)).join(", ");
  if (typeof value === "object")
    return leavesOf(value, "")
      .map(([path, leaf]) => valueText(ui, { path }, leaf))
      .join(", ");
  return field.optionLabel?.(String(value)) ?? wordFor(ui.t.options, String(value)) ?? String(value);
}

/** The selector refuses in English; its few kinds of refusal are put into the visitor's language here. */
function refusalText(ui: Ui, field: Field, message: string): string {
  const { problems } = ui.t;
  const [, bound, limit] =
    /(at least|at most|greater than|less than|not exceed) (?:\w+ \()?(-?[\d.]+(?:e[+-]?\d+)?)/.exec(message) ?? [];
  const sum = /sum to 100.* not ([\d.]+)/.exec(message)?.[1];
  if (sum) return problems.shares(exact(Number(sum), ui.language));
  if (message.startsWith("is required")) return problems.empty;
  if (message.includes("whole number")) return problems.whole;
  if (!bound && ui.language === "en") return `${message}.`;
  if (!bound)
    return /^(unknown field|must be (one of|an? |text|true)|is of the wrong)/.test(message)
      ? problems.invalid
      : problems.refused;
  const figure = valueText(ui, field, Number(limit));
  if (bound === "greater than") return problems.above(figure);
  if (bound === "less than") return problems.below(figure);
  return bound === "at least" ? problems.least(figure) : problems.most(figure);
}

export function problemText(ui: Ui, field: Field, { cause }: Problem): string {
  return `${labelOf(ui, field)}: ${cause.kind === "refused" ? refusalText(ui, field, cause.message) : ui.t.problems[cause.kind]}`;
}
