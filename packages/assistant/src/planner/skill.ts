import type { Draft } from "../answer/schemas.ts";
import type { Question } from "../language/question.ts";
import type { ToolContext } from "../tools/tool.ts";

/** The scale on which skills compete; values between the steps are fine. */
export const CONFIDENCE = {
  /** Both the subject and what is wanted were recognised: a part and its column, a formula and its inputs. */
  sure: 0.9,
  /** Probably this skill's, unless a note matches closely. */
  likely: 0.6,
  /** Better than declining, but any note that matches wins. */
  fallback: 0.3,
} as const;

export interface Claim {
  confidence: number;
  /** Called only if the claim wins. Undefined hands the question to the next claim. */
  answer(): Draft | undefined | Promise<Draft | undefined>;
  /** The words of the question that the skill made sense of. */
  understood?(): string;
}

/** One kind of question that the planner can answer. */
export interface Skill {
  name: string;
  /** Runs on every question, so it must be quick. Undefined means "not mine". */
  claim(question: Question, context: ToolContext): Claim | undefined;
}
