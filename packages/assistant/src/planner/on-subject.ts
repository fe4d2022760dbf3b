import { compose } from "../answer/compose.ts";
import { noteStatement } from "../answer/note-answer.ts";
import type { Draft } from "../answer/schemas.ts";
import type { Question } from "../language/question.ts";
import { judge } from "../retrieval/judge.ts";
import { type SearchResult, searchNotes } from "../retrieval/search.ts";
import { isAsking, namesWhatItWants, sumOver } from "../retrieval/signs.ts";
import { THRESHOLDS } from "../retrieval/tuning.ts";
import { untouchedBy } from "../retrieval/untouched.ts";
import type { ToolContext } from "../tools/tool.ts";
import { type Claim, CONFIDENCE, type Skill } from "./skill.ts";

/** Tables and formulas claim a question on a size and a word or two, which a coupling or a pulley has as well. */
function isBesideThePoint({ words, namesProduct }: SearchResult, untouched: boolean[], confidence: number): boolean {
  const left = words.filter((_, position) => untouched[position]);
  const property = namesWhatItWants(words) ? words.filter(({ focus }) => focus === "wanted") : [];
  const unknownProperty = left.some((word) => word.isForeign && property.includes(word));
  const otherSubject = !namesProduct && left.some(({ focus, isForeign }) => focus === "subject" && isForeign);
  const otherProperty = !namesProduct && property.length > 0 && property.every((word) => left.includes(word));
  const isGuess = confidence < CONFIDENCE.likely && left.some(isAsking);
  return isGuess || unknownProperty || otherSubject || otherProperty;
}

/** A table's figure may be half the answer ("it weighs 42 kg: may one person lift it?"), so a note can follow it. */
function withAdvice(draft: Draft, result: SearchResult, untouched: boolean[], { lang }: Question): Draft {
  const [best] = draft.status === "answered" ? judge(result).chosen : [];
  const left = result.words.filter(
    (word, position) => isAsking(word) && word.role !== "earlier" && untouched[position],
  );
  const added = sumOver(result.words, (word, position) => (left.includes(word) ? (best?.byWord[position] ?? 0) : 0));
  // One stray word is a manner of speaking rather than a second question.
  if (!best || left.length < 2 || added < THRESHOLDS.adviceAfterTable) return draft;
  const advice = { ...noteStatement(best.note, lang, { brief: true }), optional: true };
  return { ...draft, ...compose([{ text: draft.answer, citations: draft.citations }, advice], "\n\n") };
}

/**
 * Holds a skill's answer against the words of the question that it neither understood nor speaks of. If they name the
 * thing or the property asked about, the answer is withheld. Otherwise a note may follow it to deal with them.
 */
export function onSubject(skill: Skill, { addsAdvice }: { addsAdvice: boolean }): Skill {
  return {
    name: skill.name,
    claim(question: Question, context: ToolContext): Claim | undefined {
      const claim = skill.claim(question, context);
      if (!claim) return undefined;
      return {
        ...claim,
        async answer(): Promise<Draft | undefined> {
          const draft = await claim.answer();
          if (!draft || draft.status === "not-covered") return draft;
          if (claim.confidence >= CONFIDENCE.sure && !addsAdvice) return draft;
          const result = searchNotes({ ...question, makers: context.makers });
          const untouched = untouchedBy(draft.answer, claim.understood?.() ?? "", result, question.lang);
          // A named part with its column, or a formula with all its inputs, leaves no doubt of the subject.
          const isCertain = claim.confidence >= CONFIDENCE.sure || question.isFollowUp;
          if (!isCertain && isBesideThePoint(result, untouched, claim.confidence)) return undefined;
          return addsAdvice ? withAdvice(draft, result, untouched, question) : draft;
        },
      };
    },
  };
}
