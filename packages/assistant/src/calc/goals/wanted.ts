import { once } from "../../language/once.ts";
import { overlap, phrase, type Span, spansOf } from "../reading/patterns.ts";
import type { Reading } from "../reading/readings.ts";
import { derive } from "../solving/derive.ts";
import type { Problem } from "../solving/route.ts";
import type { Goal } from "./goal.ts";
import { GOALS } from "./goals.ts";
import { impliedGoal } from "./implied-goal.ts";
import { CHECK, SELECTION } from "./sizing-words.ts";

/** The words of a question that name a result, before the facts decide which formula is meant. */
export interface Mention extends Span {
  goal: Goal;
  /** The same words name a stated figure: "a mean load of 5 kN" asks for no mean load. */
  isGiven: boolean;
}

export interface Wish {
  mentions: Mention[];
  sizing: "select" | "check" | undefined;
}

const patterns = once(() => ({
  goals: new Map([...new Set(GOALS.map(({ words }) => words))].map((words) => [words, phrase(words, "g")])),
  selection: phrase(SELECTION),
  check: phrase(CHECK),
}));

const DISMISSED =
  /\b(?:without|no|sin|ni|senza|ne|ignor[a-z]+|neglecting|trascurando)(?: (?:the|any|el|la|il|contar|contare))* $/;

export function wishIn(text: string, readings: Reading[]): Wish {
  const { goals, selection, check } = patterns();
  const spans = new Map([...goals].map(([words, pattern]) => [words, spansOf(pattern, text)]));
  const mentions = GOALS.flatMap((goal) =>
    (spans.get(goal.words) ?? [])
      .filter((span) => !DISMISSED.test(text.slice(Math.max(0, span.start - 25), span.start)))
      .filter((span) => !readings.some(({ quantity }) => span.start >= quantity.start && span.end <= quantity.end))
      .map((span) => ({
        ...span,
        goal,
        isGiven: readings.some(({ cue }) => cue && cue.start <= span.start + 1 && overlap(cue, span)),
      })),
  );
  return { mentions, sizing: selection.test(text) ? "select" : check.test(text) ? "check" : undefined };
}

const IN_PASSING = 2;
export const IMPLIED = 3;

/** The goals asked for, in the order asked; `rank` says how plainly: 0 outright, 1 in vague words, or less still. */
export function goalsOf(
  { mentions }: Wish,
  problem: Problem,
  suggested?: () => string[],
): { goals: Goal[]; rank: number } {
  const rankOf = ({ goal, isGiven }: Mention): number => (isGiven ? IN_PASSING : goal.isVague ? 1 : 0);
  const fitting = mentions.filter(
    ({ goal }) => (goal.when?.(problem) ?? true) && !problem.facts.has(goal.slots[0] ?? ""),
  );
  const rank = Math.min(...fitting.map(rankOf));
  const isSolved = (mention: Mention): boolean => derive(mention.goal.slots[0] ?? "", problem).missing.length === 0;
  const implied = rank >= IN_PASSING && !fitting.some(isSolved) ? impliedGoal(problem, suggested) : undefined;
  if (implied) return { goals: [implied], rank: IMPLIED };
  const kept: Mention[] = [];
  for (const mention of fitting.filter((each) => rankOf(each) === rank)) {
    const isRival = (other: Mention): boolean =>
      overlap(other, mention) ||
      other.goal.slots.includes(mention.goal.slots[0] ?? "") ||
      isOneKind(other.goal, mention.goal);
    if (!kept.some(isRival) && (rank === 0 || kept.length === 0)) kept.push(mention);
  }
  return { goals: kept.sort((first, second) => first.start - second.start).map(({ goal }) => goal), rank };
}

/** "Holding torque … what torque?" asks for one torque, the more specific; a longest span is no speed question. */
const KINDS = [
  /torque/i,
  /life|rating/i,
  /^(?:span|root)For|SpeedRpm$/,
  /^(?:span|root)For|uckling/,
  /Growth|deflection/,
  /stiffness/i,
  /Lead|leadError/,
  /nertia/,
  /TimeS$|^lifeH?/,
];

function isOneKind(first: Goal, second: Goal): boolean {
  return KINDS.some((kind) => kind.test(first.slots[0] ?? "") && kind.test(second.slots[0] ?? ""));
}
