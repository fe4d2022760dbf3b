import type { Localized } from "@raceway/core";
import { compose } from "../answer/compose.ts";
import type { Draft } from "../answer/schemas.ts";
import { productIn } from "../language/product.ts";
import type { Question } from "../language/question.ts";
import { scopeSkill } from "../planner/scope.ts";
import { type Claim, CONFIDENCE, type Skill } from "../planner/skill.ts";
import type { ToolContext } from "../tools/tool.ts";
import { OWN_DOCUMENT } from "./marking.ts";
import { citationOf, quotable } from "./quotation.ts";
import type { Passage, PassageIndex } from "./search/passages.ts";

const COVERAGE = { fair: 0.66, close: 0.8 };
const PAGE: Localized = { es: "pág.", en: "p.", it: "pag." };

function confidenceOf({ coverage, matched, isHeaded }: Passage, question: Question, context: ToolContext): number {
  // Warranty terms, other brands and the like are just what a distributor's documents add to the catalogues.
  const declined = scopeSkill.claim(question, context);
  if (declined) return declined.confidence + 0.01;
  if (matched.length < 2) return CONFIDENCE.fallback - 0.01;
  const namesOwnArticle = matched.some(
    ({ isName, terms: [name = ""] }) => isName && /^[a-z]{2}/.test(name) && !productIn(name).maker,
  );
  if (namesOwnArticle) return CONFIDENCE.sure + 0.01;
  if (coverage < COVERAGE.close || !isHeaded) return CONFIDENCE.likely - 0.1;
  return matched.length > 2 ? CONFIDENCE.sure - 0.04 : CONFIDENCE.likely + 0.1;
}

/** Quotes the passage that holds most of the question's words, if one does. */
export function documentsSkill(index: () => PassageIndex, baseUrl: string): Skill {
  return {
    name: "documents",
    claim(question: Question, context: ToolContext): Claim | undefined {
      const { text, lang } = question;
      const [passage] = index().search(text, lang, COVERAGE.fair, 1);
      if (!passage) return undefined;
      return {
        confidence: confidenceOf(passage, question, context),
        answer(): Draft {
          const citation = citationOf(passage, lang, baseUrl);
          const place = [passage.document.title, ...citation.pages.map((label) => `${PAGE[lang]} ${label}`)].join(", ");
          const quotation = `${OWN_DOCUMENT[lang]} (${quotable(place)}): «${quotable(passage.text)}» [1]`;
          return { status: "answered", ...compose([{ text: quotation, citations: [citation] }]) };
        },
      };
    },
  };
}
