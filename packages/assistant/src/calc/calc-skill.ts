import type { Question } from "../language/question.ts";
import { type Claim, CONFIDENCE, type Skill } from "../planner/skill.ts";
import type { ToolContext } from "../tools/tool.ts";
import { type Attempt, calculate } from "./answering/calculate.ts";
import { prescribedClaim } from "./answering/prescribed.ts";
import { pulseInterval } from "./answering/pulse-interval.ts";
import { isSizing, type Request, requestOf, withPart } from "./conversation.ts";
import { resultsOfBestNote } from "./goals/goal-of-note.ts";
import { goalsOf, IMPLIED } from "./goals/wanted.ts";
import type { Fact } from "./reading/facts.ts";
import { withDigits } from "./reading/number-words.ts";
import { applicationOf } from "./sizing/application.ts";
import { size } from "./sizing/size.ts";
import { derive } from "./solving/derive.ts";

/** A part with figures to work on is a calculation rather than a look-up of that part. */
const COMPUTABLE = CONFIDENCE.sure + 0.03;
/** Nearly all is given, so asking for the rest beats the note that explains the formula. */
const NEARLY = CONFIDENCE.sure - 0.04;

/** Upkeep and fitting have their own torques, lives and tolerances, which no formula gives. */
const UPKEEP =
  /greas|grasa|grasso|engras|ingrass|lubri|\boil|aceite|\bolio|tighten|apri?et|serra[gr]|string[eo]|\bbolts?\b|tornillos|bullon|lock ?nut|contratuerca|ghiera|\bm\d{1,2}\b|storage|almacen|magazzin|starting torque|breakaway|par de arranque|spunto/;

const SEEKS_ADVICE =
  /\b(?:why|por ?que|perche|normale?|nois[ey]|ruido|rumor[a-z]*|problema?|wrong|how (?:do|to|should)|como|come)\b/;

const figuresIn = (used: Set<Fact>): number =>
  [...used].reduce(
    (count, { origin, readings }) => count + (origin === "part" ? 0 : Math.max(readings.length, 0.5)),
    0,
  );

function confidenceOf(used: Set<Fact>, missing: number, isPlain: boolean, hasPart: boolean): number | undefined {
  const figures = figuresIn(used);
  if (figures < 1) return undefined;
  if (missing === 0) return isPlain || figures >= 2 ? COMPUTABLE : CONFIDENCE.likely;
  if (!isPlain) return figures >= 1 && missing === 1 ? CONFIDENCE.fallback : undefined;
  if (figures + Number(hasPart) >= 1.5) return missing === 1 ? NEARLY : CONFIDENCE.likely + 0.1;
  return missing === 1 ? CONFIDENCE.likely : undefined;
}

/** A later turn with figures of its own that the earlier calculation has no use for is about something else. */
function isAside({ changes, unplaced, strays }: Request, used: Set<Fact>, against?: string): boolean {
  if (!changes || unplaced || strays.length > 0) return false;
  return !changes.some((fact) => used.has(fact) || fact.key === against);
}

function sizingClaim(request: Request, context: ToolContext): Claim | undefined {
  const part = request.wish.sizing === "check" ? request.parts[0] : undefined;
  const { used, missing } = applicationOf(withPart(request, part), false);
  if (isAside(request, used)) return undefined;
  const hasLoad = [...used].some(({ key }) =>
    /^(?:force|radial|axial|averageLoad|processForce)N$|^(?:momentNm|massKg|phases|masses)$/.test(key),
  );
  if (!hasLoad && !(request.facts.has("forceN") || (used.size >= 2 && request.facts.has("speedMmS")))) return undefined;
  return { confidence: missing.length === 0 ? COMPUTABLE : NEARLY, answer: () => size(request, context) };
}

/** The words that name a result, an input or a unit. */
function understood({ wish, facts, text }: Request): string {
  const readings = [...facts.values()].flatMap((fact) => fact.readings);
  return [
    ...wish.mentions.map(({ start, end }) => text.trimStart().slice(Math.max(0, start - 1), end + 1)),
    ...readings.flatMap(({ typed, cue }) => [typed, cue?.word]),
  ].join(" ");
}

function claimOf(request: Request, question: Question, context: ToolContext): Claim | undefined {
  if (request.isIdle || request.facts.size + request.parts.length + Number(request.unknownPart !== undefined) === 0)
    return undefined;
  const problem = withPart(request, request.parts[0]);
  const { goals, rank } = goalsOf(request.wish, problem, () => resultsOfBestNote(question));
  const isUpkeep = UPKEEP.test(question.normalised);
  const prescribed = prescribedClaim(problem, context);
  if (prescribed) return { confidence: COMPUTABLE, answer: prescribed };
  const sizing = isSizing(request, rank) && !isUpkeep ? sizingClaim(request, context) : undefined;
  if (sizing) return sizing;
  const attempts: Attempt[] = goals
    .map((goal) => ({ goal, derivation: derive(goal.slots[0] ?? "", problem) }))
    .filter(({ derivation: { source } }) => source && "route" in source);
  const confidences = attempts.flatMap(({ goal, derivation: { used, missing } }) => {
    if (isAside(request, used, goal.against)) return [];
    if (isUpkeep && (missing.length > 0 || figuresIn(used) < 2)) return [];
    if (rank === IMPLIED)
      return !SEEKS_ADVICE.test(question.normalised) && request.strays.every(({ quantity }) => quantity.unit === "")
        ? COMPUTABLE
        : [];
    if (goal.fromPartAlone && rank === 0 && (used.size > 0 ? missing.length === 0 : request.unknownPart))
      return COMPUTABLE;
    const hasPart = request.parts.length > 0 || request.unknownPart !== undefined;
    // A load without its direction is not used yet, but shows that a calculation is meant.
    const offered =
      missing.includes("ringLoad") || missing.includes("orientation") ? new Set(request.facts.values()) : used;
    return confidenceOf(offered, missing.length, rank === 0, hasPart) ?? [];
  });
  if (confidences.length === 0) return undefined;
  return { confidence: Math.max(...confidences), answer: () => calculate(attempts, request, context) };
}

/** Computes formulas, checks and selections from the quantities in a question. */
export const calcSkill: Skill = {
  name: "calc",
  claim(question: Question, context: ToolContext): Claim | undefined {
    const mayHoldFigures = /\d/.test(withDigits(question.normalised));
    if (!mayHoldFigures && !question.previous && !question.part) return undefined;
    const pulses = pulseInterval(question, context.makers);
    if (pulses) return { confidence: COMPUTABLE, answer: () => pulses };
    const request = requestOf(question, context.makers);
    const claim = claimOf(request, question, context);
    return claim && { ...claim, understood: () => understood(request) };
  },
};
