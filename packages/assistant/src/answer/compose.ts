import { ASK_LIMITS, type Draft, type ReplyCitation } from "./schemas.ts";

/** A sentence or paragraph of an answer, with what supports it. */
export interface Statement {
  /** `[n]` marks this statement's own `citations[n - 1]`. With no marks, all are added before the final stop. */
  text: string;
  citations?: readonly ReplyCitation[];
  /** Left out, last first, when the answer would be too long. */
  optional?: boolean;
}

type Composed = Pick<Draft, "answer" | "citations">;

const MARK = /\[(\d+)\]/g;

const keyOf = ({ source, section, item, pages }: ReplyCitation): string =>
  JSON.stringify([source, section, item, pages]);

function withMarks({ text, citations = [] }: Statement): string {
  if (citations.length === 0 || text.search(MARK) >= 0) return text;
  const marks = citations.map((_, index) => `[${index + 1}]`).join(" ");
  return text.replace(/[.:]?$/, (stop) => ` ${marks}${stop}`);
}

/** Numbers the citations by first mention, once each, and leaves out those never marked. */
function join(statements: Statement[], separator: string): Composed {
  const citations: ReplyCitation[] = [];
  const numbers = new Map<string, number>();
  const markOf = (citation: ReplyCitation | undefined): string => {
    if (!citation) return "";
    const key = keyOf(citation);
    if (!numbers.has(key)) numbers.set(key, citations.push(citation));
    return `[${numbers.get(key)}]`;
  };
  const answer = statements
    .map((statement) =>
      withMarks(statement).replace(MARK, (_, n: string) => markOf(statement.citations?.[Number(n) - 1])),
    )
    .join(separator)
    .replace(/(\[\d+\])(?: ?\1)+/g, "$1");
  return { answer, citations };
}

function cut({ answer, citations }: Composed): Composed {
  const room = answer.slice(0, ASK_LIMITS.answerChars - 1);
  const sentenceEnd = Math.max(room.lastIndexOf(". "), room.lastIndexOf(".\n"));
  // Cutting inside a word could turn one figure into another.
  const text = sentenceEnd > room.length / 2 ? room.slice(0, sentenceEnd + 1) : `${room.replace(/[ \n][^ \n]*$/, "")}…`;
  return join([{ text, citations }], "");
}

/** Joins statements into an answer within the length limit. Put the answer itself and its best citation first. */
export function compose(statements: Statement[], separator: string = " "): Composed {
  const composed = join(statements, separator);
  if (composed.answer.length <= ASK_LIMITS.answerChars) return composed;
  const spare = statements.findLastIndex(({ optional }) => optional);
  return spare < 0 ? cut(composed) : compose(statements.toSpliced(spare, 1), separator);
}
