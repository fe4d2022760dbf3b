import { compose, type Statement } from "../answer/compose.ts";
import { noteStatement } from "../answer/note-answer.ts";
import type { Draft } from "../answer/schemas.ts";
import type { Question } from "../language/question.ts";
import { judge } from "../retrieval/judge.ts";
import type { Earlier } from "../retrieval/query.ts";
import { type SearchResult, searchNotes } from "../retrieval/search.ts";
import type { ToolContext } from "../tools/tool.ts";
import { partFindings } from "./part-findings.ts";
import { type Claim, CONFIDENCE, type Skill } from "./skill.ts";
import { NOT_WORKED_OUT, wantsItWorkedOut } from "./unworked-formula.ts";

const BARELY = CONFIDENCE.fallback + 0.05;
const CLOSELY = CONFIDENCE.sure - 0.05;
/** How much of the earlier question applies: to "and vertically?", and to a question that stands alone. */
const CARRIED = { followUp: 0.55, standalone: 0.25 };
/** Below this weight a follow-up has no topic of its own, as in "and for THK?". */
const OWN_TOPIC_WEIGHT = 2;

function earlierText({ previous }: Question): string {
  if (!previous) return "";
  return previous.isFollowUp && previous.previous ? `${previous.text} ${previous.previous.text}` : previous.text;
}

function searchInConversation(question: Question, { makers }: ToolContext): { result: SearchResult; repeats: boolean } {
  const search = (earlier?: Earlier): SearchResult => searchNotes({ ...question, makers, earlier });
  if (!question.previous) return { result: search(), repeats: false };
  const text = earlierText(question);
  const result = search({ text, emphasis: question.isFollowUp ? CARRIED.followUp : CARRIED.standalone });
  const repeats = result.words.every(({ role, weight }) => role === "earlier" || weight < OWN_TOPIC_WEIGHT);
  return { result: repeats && question.isFollowUp ? search({ text, emphasis: 1 }) : result, repeats };
}

/** Answers installation and design questions from the notes. */
export const notesSkill: Skill = {
  name: "notes",
  claim(question: Question, context: ToolContext): Claim | undefined {
    const { result, repeats } = searchInConversation(question, context);
    const { chosen, match } = judge(result);
    const [best] = chosen;
    if (!best) return undefined;
    return {
      // A follow-up that changes only a size or a figure belongs to whichever skill can use it.
      confidence: repeats ? BARELY : BARELY + (CLOSELY - BARELY) * match,
      async answer(): Promise<Draft> {
        const statements = chosen.map(
          ({ note }, position): Statement => ({
            ...noteStatement(note, question.lang, { brief: chosen.length > 1 }),
            optional: position > 0,
          }),
        );
        const forThePart = await partFindings(best.note, question);
        if (forThePart.length === 0 && wantsItWorkedOut(question, best.note)) {
          return {
            status: "needs-input",
            ...compose([{ text: NOT_WORKED_OUT[question.lang] }, ...statements.slice(0, 1)], "\n\n"),
          };
        }
        return { status: "answered", ...compose(statements.toSpliced(1, 0, ...forThePart), "\n\n") };
      },
    };
  },
};
