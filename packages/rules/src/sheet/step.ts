import type { Citation, Localized } from "@raceway/core";
import type { Condition } from "../conditions/condition.ts";
import type { Family } from "../facts/definition.ts";
import type { Note } from "../review/rule.ts";
import type { Expression, Expressions } from "../values/expression.ts";

/** A step as rules/sheets/ declares it. */
export interface StepPlan {
  id: string;
  title: Localized;
  /** The step is left out where this cannot hold. */
  when?: Condition;
  /** Until this fact is given, the step is repeated for each of its likely values. */
  each?: { fact: string; of: Expression };
  values?: Expressions;
  /** Follows the rules’ guidance, unless it `opens` the step. */
  text?: Localized;
  opens?: boolean;
  notes?: Note[];
  /** Rules whose guidance the step gives, unless they cannot apply. */
  rules?: string[];
  /** Rules that join in only once the facts show that they apply. */
  rulesIfRaised?: string[];
  /** The step states figures from the part's own row. */
  citesPart?: boolean;
  citations: Citation[];
}

export type SheetPlans = Record<Family, { title: Localized; steps: StepPlan[] }>;

export interface InstallationStep {
  id: string;
  title: string;
  /** Plain text; where a choice is still open, each option has a line of its own. */
  text: string;
  /** The step's figures. Those of a rule are named `<rule id>.<value>`. */
  values: Record<string, number | string>;
  /** Facts that would give, or change, a figure of this step. */
  missing: string[];
  citations: Citation[];
}
