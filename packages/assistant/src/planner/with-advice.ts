import { compose } from "../answer/compose.ts";
import { noteStatement } from "../answer/note-answer.ts";
import type { Draft } from "../answer/schemas.ts";
import type { Question } from "../language/question.ts";
import { noteAddingTo } from "../retrieval/adding-note.ts";
import type { ToolContext } from "../tools/tool.ts";
import type { Claim, Skill } from "./skill.ts";

function addAdvice(draft: Draft, question: Question, { makers }: ToolContext): Draft {
  const note = draft.status === "answered" && noteAddingTo(draft.answer, { ...question, makers });
  if (!note) return draft;
  const advice = { ...noteStatement(note, question.lang, { brief: true }), optional: true };
  return { ...draft, ...compose([{ text: draft.answer, citations: draft.citations }, advice], "\n\n") };
}

/** A table's figure may be half the answer ("it weighs 42 kg: may one person lift it?"), so a note can follow it. */
export function withAdvice(skill: Skill): Skill {
  return {
    name: skill.name,
    claim(question: Question, context: ToolContext): Claim | undefined {
      const claim = skill.claim(question, context);
      if (!claim) return undefined;
      return {
        ...claim,
        async answer(): Promise<Draft | undefined> {
          const draft = await claim.answer();
          return draft && addAdvice(draft, question, context);
        },
      };
    },
  };
}
