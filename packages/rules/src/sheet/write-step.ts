import { decide } from "../conditions/decide.ts";
import type { Subject } from "../facts/subject.ts";
import guidance from "../generated/guidance.ts";
import { judge } from "../review/judge.ts";
import { distinctCitations, guidanceText, knownValues, notesThatHold, report } from "../review/report.ts";
import { isRaised } from "../review/review.ts";
import type { Rule } from "../review/rule.ts";
import type { Speaker } from "../text/phrases.ts";
import { fill, paragraph, stillToAnswer } from "../text/wording.ts";
import { missingIn } from "../values/expression.ts";
import { Scope } from "../values/scope.ts";
import type { InstallationStep, StepPlan } from "./step.ts";

type Passage = Omit<InstallationStep, "id" | "title">;

/** A rule's guidance; where the facts break the rule, its whole finding. */
async function passageOf(rule: Rule, onlyIfRaised: boolean, subject: Subject, speaker: Speaker): Promise<Passage[]> {
  const scope = new Scope(subject, guidance()[subject.family], rule.values);
  const judged = await judge(rule, scope);
  if (!judged || (onlyIfRaised && (judged.mayNotApply || !isRaised(rule, subject)))) return [];
  const { status, message, values, citations } = await report(rule, { ...judged, missing: [] }, scope, speaker);
  if (onlyIfRaised && status === "pass" && !rule.prescribes && !rule.applies) return [];
  const deciding = [...(rule.prescribes ?? []), ...(judged.noFigure ? [] : (rule.refinedBy ?? []))];
  return [
    {
      text: status === "warn" || status === "fail" ? message : await guidanceText(rule, judged, scope, speaker),
      values: Object.fromEntries(Object.entries(values).map(([name, value]) => [`${rule.id}.${name}`, value])),
      missing: missingIn(deciding.map((name) => scope.get(name))),
      citations,
    },
  ];
}

async function writeOnce(plan: StepPlan, subject: Subject, speaker: Speaker): Promise<Passage> {
  const family = guidance()[subject.family];
  const { rules = [], rulesIfRaised = [] } = plan;
  const passages: Passage[] = [];
  for (const id of [...rules, ...rulesIfRaised]) {
    const rule = family.rules.find((each) => each.id === id);
    if (rule) passages.push(...(await passageOf(rule, rulesIfRaised.includes(id), subject, speaker)));
  }
  const scope = new Scope(subject, family, plan.values);
  const own = paragraph([
    plan.text && fill(plan.text, scope, speaker),
    await notesThatHold(plan.notes ?? [], scope, speaker),
  ]);
  const ownValues = knownValues(plan.values, scope);
  const missing = [...new Set(passages.flatMap((passage) => passage.missing))];
  const texts = passages.map(({ text }) => text);
  return {
    text: paragraph([...(plan.opens ? [own, ...texts] : [...texts, own]), stillToAnswer(missing, scope, speaker)]),
    values: Object.assign(ownValues, ...passages.map(({ values }) => values)),
    missing,
    citations: distinctCitations([
      ...passages.flatMap(({ citations }) => citations),
      ...plan.citations,
      ...scope.cited,
      ...(plan.citesPart && subject.part ? [subject.part.citation] : []),
    ]),
  };
}

/** None where the step does not apply; several where it depends on a choice that is still open. */
export async function writeStep(plan: StepPlan, subject: Subject, speaker: Speaker): Promise<InstallationStep[]> {
  const scope = new Scope(subject, guidance()[subject.family], plan.values);
  if (plan.when && (await decide(plan.when, scope)) === false) return [];
  const { id, each } = plan;
  const title = speaker.say(plan.title);
  const chosen = each && subject.facts.get(each.fact);
  const likely = each && chosen === undefined ? scope.evaluate(each.of) : undefined;
  if (!each || !Array.isArray(likely)) {
    return [{ id, title: chosen ? `${title}: ${chosen}` : title, ...(await writeOnce(plan, subject, speaker)) }];
  }
  const rows: Passage[] = [];
  for (const choice of likely) {
    rows.push(await writeOnce(plan, { ...subject, facts: new Map(subject.facts).set(each.fact, choice) }, speaker));
  }
  return [mergeChoices({ id, title }, likely, rows, stillToAnswer([each.fact], scope, speaker), each.fact)];
}

/** One step for all the choices: what they share is said once, then a line for each. */
function mergeChoices(
  heading: Pick<InstallationStep, "id" | "title">,
  choices: string[],
  rows: Passage[],
  question: string,
  fact: string,
): InstallationStep {
  const sentences = rows.map(({ text }) => text.split(/(?<=\.) /));
  const shared = (sentences[0] ?? []).filter((sentence) => sentences.every((each) => each.includes(sentence)));
  const lines = sentences.map((each) => paragraph(each.filter((sentence) => !shared.includes(sentence))));
  return {
    ...heading,
    text: rows.length > 1 ? [paragraph([...shared, question]), ...lines].join("\n") : paragraph([...shared, question]),
    values: Object.fromEntries(
      rows.flatMap(({ values }, index) =>
        Object.entries(values).map(([name, value]) => [`${choices[index]}.${name}`, value]),
      ),
    ),
    missing: [fact],
    citations: distinctCitations(rows.flatMap(({ citations }) => citations)),
  };
}
