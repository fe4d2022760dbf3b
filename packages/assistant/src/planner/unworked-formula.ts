import type { Note } from "@raceway/catalog/notes";
import type { Localized } from "@raceway/core";
import { askingText } from "../language/clauses.ts";
import { anyWord } from "../language/patterns.ts";
import type { Question } from "../language/question.ts";

const QUANTITY =
  /\d ?(?:mm|k?n|k?n[·.]?m|kgf?|rpm|giri|m\/min|mm\/s|h|°|º|grados|gradi|degrees|mill?ion[sei]?|millones)(?![a-z])/g;
const MIN_QUANTITIES = 2;
const WANTS_A_RESULT = anyWord(
  "what, how (?:much|many|long|fast), calc*, que, cual, cuant*, che, qual[ei]?, quant[aeio]",
);
const WANTS_THE_METHOD = anyWord(
  "formul*, equation, ecuacion, margin, margen, margine, fa[ct]tor*, coef*, percent*, porcentaje, how do, como, come",
);

export const NOT_WORKED_OUT: Localized = {
  es: "No he sabido calcularlo con esos datos. Escriba cada dato con su nombre y su unidad, como «paso 10 mm», para esta fórmula:",
  en: "I could not work it out from those figures. Give each input with its name and unit, as in “lead 10 mm”, for this formula:",
  it: "Non sono riuscito a calcolarlo con quei dati. Scriva ogni dato con nome e unità, come «passo 10 mm», per questa formula:",
};

/** Someone who gives figures and wants a result has not been answered by the bare formula. */
export function wantsItWorkedOut({ text, normalised }: Question, note: Note): boolean {
  const asking = askingText(text);
  const quantities = normalised.match(QUANTITY)?.length ?? 0;
  return (
    note.text.en.includes(" = ") &&
    quantities >= MIN_QUANTITIES &&
    WANTS_A_RESULT.test(asking) &&
    !WANTS_THE_METHOD.test(asking)
  );
}
