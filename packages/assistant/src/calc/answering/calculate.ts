import type { Lang } from "@raceway/core";
import { compose, type Statement } from "../../answer/compose.ts";
import type { Draft } from "../../answer/schemas.ts";
import type { ToolContext } from "../../tools/tool.ts";
import { type Request, withPart } from "../conversation.ts";
import type { Goal } from "../goals/goal.ts";
import type { Fact } from "../reading/facts.ts";
import { type Derivation, derive } from "../solving/derive.ts";
import { emptyWorking, OutOfRange, type Step, type Working, work } from "../solving/work.ts";
import { askAbout, askFor, isPrinted, needsInput, refuse } from "./asking.ts";
import { dnLimitStatements } from "./dn-limits.ts";
import { figure, partName, result } from "./figures.ts";
import { readingNotes, unplacedIn } from "./leftovers.ts";
import { precisionLeadStatements } from "./precision-lead.ts";
import { resultLine, stepCitations, workingLines } from "./show-working.ts";
import { say } from "./wording.ts";

export interface Attempt {
  goal: Goal;
  derivation: Derivation;
}

const MAX_VARIANTS = 3;
const NEFF_MARGINS = [1.25, 2] as const;

function stepOf(derivation: Derivation, working: Working): Step[] {
  const { source, missing } = derivation;
  return missing.length === 0 && source && "route" in source
    ? [{ route: source.route, value: Number(work(derivation, working)) }]
    : [];
}

function question({ derivation: { source, missing } }: Attempt, lang: Lang): string {
  return askFor(source && "route" in source ? source.route.term.label[lang] : "", missing, lang);
}

function verdict(
  { against, isDemand }: Goal,
  { value, route }: Step,
  problem: Request,
  used: Set<Fact>,
  lang: Lang,
): Statement[] {
  const asked = against === undefined ? undefined : derive(against, problem);
  if (!asked || asked.missing.length > 0 || [...asked.used].every((fact) => used.has(fact) || fact.origin === "part"))
    return [];
  for (const fact of asked.used) used.add(fact);
  const demand = Math.abs(Number(work(asked, emptyWorking())));
  if (isDemand)
    return [
      { text: say(value <= demand ? "enough" : "notEnough", lang, { value: figure(demand, route.term.unit, lang) }) },
    ];
  return [{ text: say(value >= demand ? "within" : "beyond", lang, { value: figure(demand, route.term.unit, lang) }) }];
}

/** One name can mean several nuts, or one nut that the editions rate differently. */
function variants(slot: string, first: Step, request: Request, lang: Lang): Statement[] {
  const seen = [first.value];
  return request.parts.slice(1, 12).flatMap((part) => {
    const [step] = stepOf(derive(slot, withPart(request, part)), emptyWorking());
    if (
      !step ||
      seen.length > MAX_VARIANTS ||
      seen.some((value) => value === step.value || Math.abs(value / step.value - 1) < 0.002)
    )
      return [];
    seen.push(step.value);
    const value = result(step.value, step.route.term.unit, lang);
    return [
      { text: say("variant", lang, { part: partName(part, request.parts, lang), value }), citations: [part.citation] },
    ];
  });
}

function remarks(first: Step, working: Working, problem: Request, context: ToolContext): Statement[] {
  const { lang } = context;
  const formulas = working.steps.map(({ route }) => route.formula ?? route.citedAs);
  const maker = stepCitations(first, problem, context)[0]?.source.split("-")[0];
  const assumes = (key: string): boolean => working.assumed.some(({ need }) => need.key === key);
  const [from = "", to = ""] = NEFF_MARGINS.map((margin) => figure(margin * first.value, "N·m", lang));
  const notes = [
    formulas.includes("lifeRev") &&
      !assumes("loadFactor") &&
      !working.inputs.some(({ need }) => need.key === "loadFactor") &&
      say("noFactor", lang),
    /^neff.*Torque/.test(first.route.formula ?? "") && assumes("safetyFactor") && say("neffMargin", lang, { from, to }),
    first.route.formula === "leadErrorUm" && !problem.facts.has("process") && say("rolledOnly", lang),
    maker && problem.maker && maker !== problem.maker && say("borrowed", lang, { maker: maker.toUpperCase() }),
    (!maker || first.route.citedAs === "requiredLeadMm") && say("mechanics", lang),
  ];
  return [
    ...(formulas.includes("dn") ? dnLimitStatements(problem, lang) : []),
    ...notes.flatMap((text) => (text ? [{ text }] : [])),
  ];
}

function answer(attempts: Attempt[], request: Request, context: ToolContext): Draft | undefined {
  const { lang } = context;
  const problem = withPart(request, request.parts[0]);
  const working = emptyWorking();
  const used = new Set<Fact>();
  const results: Step[] = [];
  const lines: Statement[] = [];
  const complete = attempts.filter(({ derivation }) => derivation.missing.length === 0);
  for (const { goal } of complete) {
    goal.slots.forEach((slot, index) => {
      const derivation = derive(slot, problem);
      const [step] = stepOf(derivation, working);
      if (!step || results.some(({ route }) => route === step.route)) return;
      for (const fact of derivation.used) used.add(fact);
      results.push(step);
      lines.push(resultLine(step, problem, context), ...(index === 0 ? verdict(goal, step, problem, used, lang) : []));
    });
  }
  const [first] = results;
  if (!first) return undefined;
  const unplaced = unplacedIn(request, used);
  if (unplaced) return askAbout(unplaced, lang);
  const open = attempts
    .filter((attempt) => !complete.includes(attempt))
    .map((attempt) => ({ text: question(attempt, lang), optional: true }));
  const statements = [
    ...lines,
    ...(first.route.formula === "leadErrorUm" ? precisionLeadStatements(problem, working, lang) : []),
    ...workingLines(working, problem, context),
    ...variants(complete[0]?.goal.slots[0] ?? "", first, request, lang),
    ...remarks(first, working, problem, context),
    ...readingNotes(request, used, lang),
    ...open,
  ];
  return { status: "answered", ...compose(statements, "\n") };
}

/** The results with their working, or the question that has to be answered first. */
export function calculate(attempts: Attempt[], request: Request, context: ToolContext): Draft | undefined {
  const { lang } = context;
  const [nearest] = attempts.toSorted(
    (first, second) => first.derivation.missing.length - second.derivation.missing.length,
  );
  if (nearest && nearest.derivation.missing.length > 0) {
    if (!request.unknownPart || !nearest.derivation.missing.some(isPrinted)) return needsInput(question(nearest, lang));
    return {
      status: "not-covered",
      answer: say("unknownPart", lang, { part: request.unknownPart.toUpperCase() }),
      citations: [],
    };
  }
  try {
    return answer(attempts, request, context);
  } catch (error) {
    if (error instanceof OutOfRange) return refuse(error, lang);
    throw error;
  }
}
