import type { Rule } from "../review/rule.ts";
import { placeholdersOf } from "../text/wording.ts";
import { namesIn } from "../values/expression.ts";
import type { Vocabulary } from "./check-rule.ts";

/** Every fact that a rule reads, directly, through values or in its texts. */
export function inputsOf(rule: Omit<Rule, "inputs" | "citations">, { facts, values }: Vocabulary): string[] {
  const { message, remedy, caution, notes, prescribes = [], refinedBy = [] } = rule;
  const texts = JSON.stringify([message, remedy, caution?.remedy, notes?.map(({ text }) => text)]);
  const names = new Set([...namesIn(rule), ...placeholdersOf(texts), ...prescribes, ...refinedBy]);
  for (const name of names) for (const read of namesIn(values[name])) names.add(read);
  return [...names].filter((name) => Object.hasOwn(facts, name));
}
