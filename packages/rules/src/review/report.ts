import type { Citation } from "@raceway/core";
import { comparisonsIn } from "../conditions/condition.ts";
import { decide } from "../conditions/decide.ts";
import type { Finding } from "../finding.ts";
import type { Speaker } from "../text/phrases.ts";
import { doubts, fill, givenFacts, NO_FIGURE, paragraph, stillToAnswer } from "../text/wording.ts";
import { type Expressions, isKnown } from "../values/expression.ts";
import type { Scope } from "../values/scope.ts";
import { isInstallationFact, type Judgement } from "./judge.ts";
import type { Note, Rule } from "./rule.ts";

const comparedByRule = new WeakMap<Rule, string[]>();

function comparedNames(rule: Rule): string[] {
  let names = comparedByRule.get(rule);
  if (!names) {
    const comparisons = [rule.conditions, rule.caution?.conditions].flatMap(comparisonsIn);
    names = [...new Set(comparisons.map(({ fact }) => fact))];
    comparedByRule.set(rule, names);
  }
  return names;
}

export async function notesThatHold(notes: Note[], scope: Scope, speaker: Speaker): Promise<string> {
  const texts: string[] = [];
  for (const { when, text } of notes) if (await decide(when, scope)) texts.push(fill(text, scope, speaker));
  return paragraph(texts);
}

export function knownValues(expressions: Expressions | undefined, scope: Scope): Finding["values"] {
  const values: Finding["values"] = {};
  for (const name in expressions) {
    const value = scope.get(name);
    if (isKnown(value))
      values[name] = typeof value === "number" ? value : Array.isArray(value) ? value.join(", ") : `${value}`;
  }
  return values;
}

function samePlace(first: Citation, second: Citation): boolean {
  const { source, section, item, pages } = first;
  const samePages = pages[0] === second.pages[0] && pages.length === second.pages.length;
  return section === second.section && item === second.item && source === second.source && samePages;
}

export function distinctCitations(citations: Citation[]): Citation[] {
  return citations.filter((citation, index) => index === citations.findIndex((each) => samePlace(each, citation)));
}

/** What the rule asks for, in this case's figures. */
export async function guidanceText(rule: Rule, judged: Judgement, scope: Scope, speaker: Speaker): Promise<string> {
  return paragraph([
    fill(rule.message, scope, speaker),
    rule.notes && !judged.mayNotApply && (await notesThatHold(rule.notes, scope, speaker)),
    doubts(scope, speaker),
    judged.noFigure && speaker.say(NO_FIGURE),
  ]);
}

export async function report(rule: Rule, judged: Judgement, scope: Scope, speaker: Speaker): Promise<Finding> {
  const { status, missing, remedy } = judged;
  const values = knownValues(rule.values, scope);
  const message = paragraph([
    givenFacts(comparedNames(rule), scope, speaker),
    await guidanceText(rule, judged, scope, speaker),
    remedy !== undefined && fill(remedy, scope, speaker),
    stillToAnswer(missing, scope, speaker),
  ]);
  const citations = scope.cited.size > 0 ? distinctCitations([...rule.citations, ...scope.cited]) : rule.citations;
  const undecided = status === "unknown" || status === "info";
  for (const shared of [values, missing, citations]) Object.freeze(shared);
  for (const citation of citations) if (!Object.isFrozen(citation)) Object.freeze(Object.freeze(citation).pages);
  return Object.freeze({
    rule: rule.id,
    status,
    message,
    values,
    missing,
    waiting: undecided && missing.some((name) => isInstallationFact(name, scope)),
    citations,
    ...(rule.distributor !== undefined && { distributor: rule.distributor }),
  });
}
