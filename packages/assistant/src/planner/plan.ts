import { decline } from "../answer/decline.ts";
import type { Draft } from "../answer/schemas.ts";
import type { Question } from "../language/question.ts";
import type { ToolContext } from "../tools/tool.ts";
import type { Skill } from "./skill.ts";

/** Offers the question to every skill and lets the surest answer. */
export async function plan(question: Question, context: ToolContext, skills: Skill[]): Promise<Draft> {
  const claims = skills.flatMap((skill) => skill.claim(question, context) ?? []);
  for (const claim of claims.sort((a, b) => b.confidence - a.confidence)) {
    const draft = await claim.answer();
    if (draft) return draft;
  }
  return decline("silent", question.lang);
}
