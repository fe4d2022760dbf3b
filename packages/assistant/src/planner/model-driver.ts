import type { Draft, FallbackReason } from "../answer/schemas.ts";
import type { Question } from "../language/question.ts";
import type { Tool, ToolContext } from "../tools/tool.ts";

export interface ModelJob {
  question: Question;
  tools: Tool[];
  context: ToolContext;
  /** Aborts when the client goes away. */
  signal: AbortSignal;
  /** To be called as each tool starts. */
  onTool(name: string): void;
  /** To be called with the tokens of each model call, whatever the outcome. */
  onUsage(tokens: number): void;
}

export interface ModelDriver {
  /** A verified answer, or why the planner must answer instead. Throwing counts as a provider error. */
  answer(job: ModelJob): Promise<Draft | { fallback: FallbackReason }>;
}

export interface ModelBudget {
  /** Asked before each question. False or a rejection means no spending: the planner answers. */
  allow(): boolean | Promise<boolean>;
  /** Told the tokens that a question used. */
  spend?(tokens: number): void | Promise<void>;
}

async function attempt<Value>(action: () => Value | Promise<Value>, onFailure: Value): Promise<Value> {
  try {
    return await action();
  } catch {
    return onFailure;
  }
}

export async function askModel(
  driver: ModelDriver,
  budget: ModelBudget | undefined,
  job: Omit<ModelJob, "onUsage">,
): ReturnType<ModelDriver["answer"]> {
  if (budget && !(await attempt(() => budget.allow(), false))) return { fallback: "budget" };
  let tokens = 0;
  const onUsage = (used: number): void => {
    tokens += used;
  };
  const outcome = await attempt(() => driver.answer({ ...job, onUsage }), { fallback: "provider-error" });
  // The tokens are already spent, so a failure to record them must not cost the user the answer.
  if (tokens > 0) await attempt(() => budget?.spend?.(tokens), undefined);
  return outcome;
}
