import type { Localized } from "@raceway/core";
import { FUNCTION_WORDS } from "../language/function-words.ts";
import { wordsOf } from "../language/normalise.ts";
import { anyWord } from "../language/patterns.ts";
import type { Question } from "../language/question.ts";
import { type Claim, CONFIDENCE, type Skill } from "./skill.ts";

const COURTESY = anyWord(
  "hello, hi, hey, thanks, thank, help, hola, buenas, buenos, dias, tardes, gracias, ayuda, ciao, salve, buongiorno, buonasera, grazie, mille, aiuto",
);

const INVITATION: Localized = {
  es: "¿En qué puedo ayudarle? Respondo sobre montaje, lubricación, datos de piezas y cálculo de husillos de bolas y rodamientos de rodillos cruzados, con la página del catálogo.",
  en: "How can I help? I answer questions on fitting, lubrication, part data and sizing of ball screws and crossed roller bearings, with the catalogue page.",
  it: "Come posso aiutarla? Rispondo su montaggio, lubrificazione, dati dei componenti e calcolo di viti a ricircolo di sfere e cuscinetti a rulli incrociati, con la pagina del catalogo.",
};

/** A greeting or thanks with no question in it gets an invitation, not a refusal or the last answer again. */
export const greetingSkill: Skill = {
  name: "greeting",
  claim({ normalised, lang }: Question): Claim | undefined {
    const isCourtesy = (word: string): boolean => COURTESY.test(word) || FUNCTION_WORDS[lang].has(word);
    if (normalised.includes("?") || !COURTESY.test(normalised) || !wordsOf(normalised).every(isCourtesy))
      return undefined;
    return {
      confidence: CONFIDENCE.sure,
      answer: () => ({ status: "needs-input", answer: INVITATION[lang], citations: [] }),
    };
  },
};
