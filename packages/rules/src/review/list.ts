import type { Citation } from "@raceway/core";
import { FAMILIES, type Family } from "../facts/definition.ts";
import guidance from "../generated/guidance.ts";
import type { HouseRules, Rule } from "./rule.ts";

export interface RuleSummary {
  id: string;
  family: Family;
  severity: Rule["severity"];
  /** Every fact that can change its finding. */
  facts: string[];
  citations: Citation[];
  distributor?: string;
}

/** The catalogues' rules of a family, then the distributor's. */
export function rulesOf(family: Family, houseRules: readonly HouseRules[] = []): readonly Rule[] {
  const { rules } = guidance()[family];
  return houseRules.length === 0 ? rules : rules.concat(...houseRules.map((file) => file.rules[family]));
}

export function listRules(houseRules?: readonly HouseRules[]): RuleSummary[] {
  return FAMILIES.flatMap((family) =>
    rulesOf(family, houseRules).map(({ id, severity, inputs, citations, distributor }) =>
      structuredClone({ id, family, severity, facts: inputs, citations, ...(distributor && { distributor }) }),
    ),
  );
}
