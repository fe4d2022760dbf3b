import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { jsonFilesIn, PROJECT_ROOT, type Ref } from "@raceway/catalog/tools";
import type { Localized } from "@raceway/core";
import type { FactDefinitions, FactValue, Family } from "../src/facts/definition.ts";
import type { FindingStatus } from "../src/finding.ts";
import type { Rule } from "../src/review/rule.ts";
import type { StepPlan } from "../src/sheet/step.ts";
import type { Expressions } from "../src/values/expression.ts";

export interface Example {
  facts: Record<string, FactValue>;
  /** `absent`: the rule does not apply. */
  status: FindingStatus | "absent";
  /** Null: the finding must not give this value. */
  values?: Record<string, number | string | null>;
  missing?: string[];
}

interface Cited {
  refs: Ref[];
  /** Figures that the cited lines do not print, each with where it comes from. */
  derived?: Record<string, string>;
}

export type RuleFile = Omit<Rule, "inputs" | "citations" | "distributor"> & Cited & { examples: Example[] };
export type StepFile = Omit<StepPlan, "citations"> & Partial<Cited>;

export interface FamilyFiles {
  folder: string;
  facts: FactDefinitions;
  values: Expressions;
  rules: { path: string; name: string; rule: RuleFile }[];
  sheet: { title: Localized; steps: StepFile[] };
}

/** Why sections of prose have no rule. */
export interface Unruled {
  reason: string;
  sections: Record<string, string[]>;
}

export interface RuleFiles {
  families: Record<Family, FamilyFiles>;
  unruled: Unruled[];
}

const RULES = join(PROJECT_ROOT, "rules");

function readJson<T>(path: string): T {
  try {
    return JSON.parse(readFileSync(join(RULES, path), "utf8").replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new Error(`rules/${path}: ${(error as Error).message}`);
  }
}

/** A shared value that holds a figure comes with the lines that print it. */
type SharedValue = Expressions[string] | (Cited & { value: Expressions[string] });

function readValues(folder: string): Expressions {
  const entries = Object.entries(readJson<Record<string, SharedValue>>(`values/${folder}.json`));
  return Object.fromEntries(
    entries.map(([name, entry]) => [name, typeof entry === "object" && entry && "refs" in entry ? entry.value : entry]),
  );
}

function readFamily(folder: string): FamilyFiles {
  return {
    folder,
    facts: readJson(`facts/${folder}.json`),
    values: readValues(folder),
    rules: jsonFilesIn(join(RULES, folder)).map((file) => ({
      path: `rules/${folder}/${file}`,
      name: basename(file, ".json"),
      rule: readJson<RuleFile>(`${folder}/${file}`),
    })),
    sheet: readJson(`sheets/${folder}.json`),
  };
}

/** The files as they are; `validate` tells whether they have these types. */
export function readRules(): RuleFiles {
  return {
    families: { ballScrew: readFamily("ball-screw"), crossedRoller: readFamily("crossed-roller") },
    unruled: readJson("sections-without-rules.json"),
  };
}
