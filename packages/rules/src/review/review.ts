import { FAMILIES } from "../facts/definition.ts";
import { type GuidanceRequest, parseRequest } from "../facts/schema.ts";
import { type Subject, subjectOf } from "../facts/subject.ts";
import type { Finding, FindingStatus } from "../finding.ts";
import guidance from "../generated/guidance.ts";
import { Memo } from "../memo.ts";
import { type Speaker, speakerOf } from "../text/phrases.ts";
import { Scope } from "../values/scope.ts";
import { judge } from "./judge.ts";
import { rulesOf } from "./list.ts";
import { report } from "./report.ts";
import type { HouseRules, Rule } from "./rule.ts";

export interface ReviewOptions {
  houseRules?: readonly HouseRules[] | undefined;
}

/** Once settled it holds the finding itself, since awaiting some hundred remembered promises shows in a check. */
interface Outcome {
  pending: Promise<void> | undefined;
  finding: Finding | undefined;
}

const memoByRule = new WeakMap<Rule, Memo<Outcome>>();

export function isRaised({ raisedBy }: Rule, { facts }: Subject): boolean {
  return raisedBy === undefined || raisedBy.some((name) => facts.has(name));
}

async function evaluate(rule: Rule, subject: Subject, speaker: Speaker, outcome: Outcome): Promise<void> {
  const scope = new Scope(subject, guidance()[subject.family], rule.values);
  const judgement = await judge(rule, scope);
  outcome.finding = judgement && (await report(rule, judgement, scope, speaker));
  outcome.pending = undefined;
}

/** A finding depends on its rule's inputs alone, and most of those are the same from one check to the next. */
function outcomeOf(rule: Rule, subject: Subject, speaker: Speaker): Outcome {
  let memo = memoByRule.get(rule);
  if (!memo) {
    memo = new Memo();
    memoByRule.set(rule, memo);
  }
  // Without a part, an absent dimension is asked for under another name, so the two cases are kept apart.
  const inputs: unknown[] = [subject.part ? speaker : speaker.lang];
  for (const name of rule.inputs) inputs.push(subject.facts.get(name));
  return memo.recall(inputs, () => {
    const outcome: Outcome = { pending: undefined, finding: undefined };
    outcome.pending = evaluate(rule, subject, speaker, outcome);
    return outcome;
  });
}

/** Judges the facts against the catalogues' guidance and any house rules. The gravest findings come first. */
export async function review(request: GuidanceRequest, options: ReviewOptions = {}): Promise<{ findings: Finding[] }> {
  const { lang = "en", ...families } = parseRequest(request);
  const subjects = FAMILIES.flatMap((family) => (families[family] ? [subjectOf(family, families[family])] : []));
  const speaker = await speakerOf(lang);
  const outcomes: Outcome[] = [];
  for (const subject of subjects) {
    for (const rule of rulesOf(subject.family, options.houseRules)) {
      if (isRaised(rule, subject)) outcomes.push(outcomeOf(rule, subject, speaker));
    }
  }
  await Promise.all(outcomes.filter(({ pending }) => pending).map(({ pending }) => pending));
  const findings: Record<FindingStatus, Finding[]> = { fail: [], warn: [], unknown: [], info: [], pass: [] };
  for (const { finding } of outcomes) if (finding) findings[finding.status].push(finding);
  return { findings: ([] as Finding[]).concat(...Object.values(findings)) };
}
