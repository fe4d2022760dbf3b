import type { Lang } from "@raceway/core";
import type { Draft } from "../answer/schemas.ts";
import { analyse } from "../language/question.ts";
import { lookupSkill } from "./skill.ts";

export interface Outcome extends Partial<Draft> {
  confidence: number;
}

/** Puts a question to this skill alone. Earlier turns come first, each followed by " >> ". */
export async function lookUp(
  conversation: string,
  { lang, makers, part }: { lang?: Lang; makers?: string[]; part?: string } = {},
): Promise<Outcome> {
  const turns = conversation.split(" >> ");
  const history = turns.slice(0, -1).map((content) => ({ role: "user" as const, content }));
  const analysed = analyse({ question: turns.at(-1) ?? "", history, ...(part && { part }) });
  const question = { ...analysed, lang: lang ?? analysed.lang };
  const claim = lookupSkill.claim(question, { lang: question.lang, ...(makers && { makers }) });
  return { confidence: claim?.confidence ?? 0, ...(await claim?.answer()) };
}

/** The numbers of an answer, whatever its language. */
export const figuresIn = (answer: string = ""): number[] =>
  (answer.replace(/\[\d+\]|\u00a0/g, "").match(/(?<![\w.,-])-?\d+(?:[.,]\d+)?/g) ?? []).map((text) =>
    Number(text.replace(",", ".")),
  );
