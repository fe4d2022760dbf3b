import { matchParts } from "@raceway/catalog";
import type { Note } from "@raceway/catalog/notes";
import { review } from "@raceway/rules";
import type { Statement } from "../answer/compose.ts";
import type { Question } from "../language/question.ts";

/** Notes that state a rule of thumb, with the design rules that work it out for a given ring. */
const RULES_BY_NOTE: Record<string, string[]> = {
  "thk/thk-housing-thickness": ["housing-thickness"],
  "thk/thk-flange-dimensions": ["flange-thickness"],
  "thk/thk-flange-bolts": ["flange-bolts"],
  "thk/thk-ring-offset": ["ring-offset-clearance"],
  "thk/thk-shoulders": ["shaft-shoulder", "housing-shoulder"],
};

const RING_NAME = /\br[ubea][- ]?\d{2,7}(?: ?c(?![c\d]))?/;
/** A finding ends by listing the facts that it waits for, which nobody asked about here. */
const WAITING_FOR = / [^.:]+: [^.]+\.$/;

function ringNamed(question: Question | undefined): string | undefined {
  return question && (RING_NAME.exec(question.normalised)?.[0] ?? ringNamed(question.previous) ?? question.part);
}

/** What the note comes to for the ring that the user named or chose. */
export async function partFindings(note: Note, question: Question): Promise<Statement[]> {
  const rules = RULES_BY_NOTE[note.id];
  const name = rules && ringNamed(question);
  const [ring] = name ? matchParts(name) : [];
  if (!rules || ring?.family !== "crossed-roller") return [];
  const { findings } = await review({ lang: question.lang, crossedRoller: { part: ring.id } });
  return findings
    .filter(({ rule, status }) => status === "info" && rules.includes(rule))
    .map(({ message, missing, citations }) => ({
      text: `${ring.designation}: ${missing.length > 0 ? message.replace(WAITING_FOR, "") : message}`,
      citations,
    }));
}
