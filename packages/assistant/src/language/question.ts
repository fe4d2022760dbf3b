import type { Lang } from "@raceway/core";
import type { AskRequest, Turn } from "../answer/schemas.ts";
import { detectLanguage } from "./detect-language.ts";
import { FUNCTION_WORDS } from "./function-words.ts";
import { normalise, wordsOf } from "./normalise.ts";
import { type Family, type Product, productIn } from "./product.ts";

/** A question as every skill and driver receives it. */
export interface Question {
  /** As typed. */
  text: string;
  /** Lower case, without accents, single spaces; digits and punctuation are kept. */
  normalised: string;
  lang: Lang;
  /** Named here, else by the conversation, else by the part chosen in the selector. */
  family: Family | undefined;
  /** `hiwin`, `neff` or `thk`, found likewise. */
  maker: string | undefined;
  /** Whether it reads as a continuation of `previous`: "and the 148?", "what about vertical?". */
  isFollowUp: boolean;
  /** The user's question before this one, with its own `previous`. */
  previous: Question | undefined;
  history: Turn[];
  /** Id or designation of the part chosen in the selector. */
  part: string | undefined;
}

const CONTINUATION =
  /^\W*(?:(?:ok|okay|vale|bien|bene|thanks|gracias|grazie|ah|perfecto|perfetto)\b\W*)*(?:and|but|so|also|same|what about|how about|what if|y|pero|entonces|lo mismo|e|ed|ma|invece|allora|anche)\b|\b(?:instead|invece)\b/;
const MAX_ELLIPTIC_WORDS = 3;

function continues(normalised: string, lang: Lang): boolean {
  const topical = wordsOf(normalised).filter((word) => !FUNCTION_WORDS[lang].has(word));
  return CONTINUATION.test(normalised) || topical.length <= MAX_ELLIPTIC_WORDS;
}

function inherit(own: Product, earlier: Product | undefined): Product {
  if (!earlier || (own.family && own.family !== earlier.family)) return own;
  return { family: own.family ?? earlier.family, maker: own.maker ?? earlier.maker };
}

function analyseTurn(text: string, history: Turn[], previous: Question | undefined, request: AskRequest): Question {
  const normalised = normalise(text);
  const lang = detectLanguage(text, previous?.lang ?? request.lang);
  const chosen = request.part === undefined ? undefined : productIn(request.part);
  const { family, maker } = inherit(inherit(productIn(text), previous), chosen);
  const isFollowUp = previous !== undefined && continues(normalised, lang);
  return { text, normalised, lang, family, maker, isFollowUp, previous, history, part: request.part };
}

/** The reply follows the question's own language; the request's `lang` decides only when the text shows none. */
export function analyse(request: AskRequest): Question {
  const history = request.history ?? [];
  let previous: Question | undefined;
  history.forEach(({ role, content }, index) => {
    if (role === "user") previous = analyseTurn(content, history.slice(0, index), previous, request);
  });
  return analyseTurn(request.question, history, previous, request);
}
