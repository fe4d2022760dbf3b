import type { Citation } from "@raceway/core";
import type { Condition } from "../conditions/condition.ts";
import type { FactDefinitions, Family } from "../facts/definition.ts";
import type { Text } from "../text/phrases.ts";
import type { Expressions } from "../values/expression.ts";

/** A further remark, made only when its condition surely holds. */
export interface Note {
  when: Condition;
  text: Text;
}

/** A rule as it runs; docs/guidance.md describes each field. */
export interface Rule {
  id: string;
  severity: "info" | "warn" | "fail";
  raisedBy?: string[];
  applies?: Condition;
  values?: Expressions;
  prescribes?: string[];
  refinedBy?: string[];
  conditions?: Condition;
  caution?: { conditions: Condition; remedy?: Text };
  message: Text;
  notes?: Note[];
  remedy?: Text;
  /** Every fact that can change the finding. */
  inputs: string[];
  citations: Citation[];
  distributor?: string;
}

export interface FamilyGuidance {
  facts: FactDefinitions;
  /** Values that several rules or steps read. */
  values: Expressions;
  rules: Rule[];
}

export type Guidance = Record<Family, FamilyGuidance>;

/** One distributor's file of rules, as `parseHouseRules` returns it. */
export interface HouseRules {
  readonly distributor: string;
  readonly rules: Readonly<Record<Family, readonly Rule[]>>;
}
