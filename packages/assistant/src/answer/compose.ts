import { CitationList, type CitedText } from "./citation-list.ts";
import { ASK_LIMITS, type Draft } from "./schemas.ts";

/** A sentence or paragraph of an answer, with what supports it. */
export interface Statement extends CitedText {
  /** Left out, last first, when the answer would be too long. */
  optional?: boolean;
}

type Composed = Pick<Draft, "answer" | "citations">;

function join(statements: Statement[], separator: string): Composed {
  const list = new CitationList();
  return { answer: statements.map((statement) => list.mark(statement)).join(separator), citations: list.citations };
}

function cut({ answer, citations }: Composed): Composed {
  const room = answer.slice(0, ASK_LIMITS.answerChars - 1);
  const sentenceEnd = Math.max(room.lastIndexOf(". "), room.lastIndexOf(".\n"));
  // Cutting inside a word could turn one figure into another.
  const text = sentenceEnd > room.length / 2 ? room.slice(0, sentenceEnd + 1) : `${room.replace(/[ \n][^ \n]*$/, "")}…`;
  return join([{ text, citations: /\[\d+\]/.test(text) ? citations : [] }], "");
}

/** Joins statements into an answer within the length limit. Put the answer itself and its best citation first. */
export function compose(statements: Statement[], separator: string = " "): Composed {
  const composed = join(statements, separator);
  if (composed.answer.length <= ASK_LIMITS.answerChars) return composed;
  const spare = statements.findLastIndex(({ optional }) => optional);
  return spare < 0 ? cut(composed) : compose(statements.toSpliced(spare, 1), separator);
}
