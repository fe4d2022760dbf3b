import type { Condition } from "../conditions/condition.ts";
import { decide, missingFor } from "../conditions/decide.ts";
import type { FindingStatus } from "../finding.ts";
import type { Text } from "../text/phrases.ts";
import { missingIn } from "../values/expression.ts";
import type { Scope } from "../values/scope.ts";
import type { Rule } from "./rule.ts";

export interface Judgement {
  status: FindingStatus;
  missing: string[];
  remedy?: Text | undefined;
  /** The catalogue prints no figure for this case. */
  noFigure?: boolean;
  /** It is not yet known whether the rule applies. */
  mayNotApply?: boolean;
}

export function isInstallationFact(name: string, scope: Scope): boolean {
  return scope.definition(name)?.kind === "installation";
}

function union(...lists: string[][]): string[] {
  const names: string[] = [];
  for (const list of lists) for (const name of list) if (!names.includes(name)) names.push(name);
  return names;
}

async function judgeApplying(rule: Rule, scope: Scope): Promise<Judgement> {
  const { conditions, caution, prescribes = [], refinedBy = [] } = rule;
  const open: Condition[] = [];
  if (conditions) {
    const broken = await decide(conditions, scope);
    if (broken) return { status: rule.severity, missing: [], remedy: rule.remedy };
    if (broken === undefined) open.push(conditions);
  }
  const doubtful = caution ? await decide(caution.conditions, scope) : false;
  if (caution && doubtful === undefined) open.push(caution.conditions);
  const asked = union(...open.map((condition) => missingFor(condition, scope)));
  if (doubtful) return { status: "warn", missing: asked, remedy: caution?.remedy ?? rule.remedy };
  const refining = missingIn(refinedBy.map((name) => scope.get(name)));
  if (conditions && open.length === 0 && refining.length === 0) return { status: "pass", missing: [] };

  const prescribed = prescribes.map((name) => scope.get(name));
  if (prescribed.includes(null) || (open.length > 0 && asked.length === 0)) {
    return { status: "info", missing: [], noFigure: true };
  }
  const needed = missingIn(prescribed);
  const informs = needed.length === 0 && (prescribed.length > 0 || !conditions);
  return { status: informs ? "info" : "unknown", missing: union(needed, asked, refining) };
}

/** Undefined where the rule does not apply. */
export async function judge(rule: Rule, scope: Scope): Promise<Judgement | undefined> {
  const applies = rule.applies ? await decide(rule.applies, scope) : true;
  if (applies === false) return undefined;
  const judgement = await judgeApplying(rule, scope);
  if (applies || !rule.applies) return judgement;
  const gate = missingFor(rule.applies, scope);
  // Whether it applies is no question if it would pass anyway, or if no answer could tell.
  if (judgement.status === "pass" || gate.length === 0) return undefined;
  // The user's answer may close the subject, so its further questions wait.
  const askFirst = gate.some((name) => isInstallationFact(name, scope));
  return { status: "unknown", missing: askFirst ? gate : union(gate, judgement.missing), mayNotApply: true };
}
