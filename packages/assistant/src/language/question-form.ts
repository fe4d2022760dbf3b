import { anyWord } from "./patterns.ts";

/** The search drops these words as grammar, yet "how much preload" and "how do I preload" want different notes. */
const FORMS: RegExp[] = [
  anyWord("how often, cada cuant*, ogni quant*"),
  anyWord("how (?:much|many|long|far|high|fast|hot|thick|flat|hard|tight|big), [cq]uant[aeio]s?"),
  anyWord("why, por que, perche"),
  anyWord("where, donde, dove"),
  anyWord("what is an?, what is(?= [a-z]+\\W*$), que (?:es|son), cos'? ?e, cosa (?:e|sono)"),
  anyWord("how, (?<![a-z] )como, (?<![a-z] )come"),
  anyWord("what, which, cual*, qual[ei]?, (?<![a-z] )que, (?<![a-z] )che"),
  /^\W*(?:can|may|is|are|does|do|should|must|will|puedo|(?:se )?puede|hay que|posso|si puo|devo)\b/,
];

export const NO_FORM = -1;

/** A number for the way that a normalised question asks, the same in all three languages. */
export function questionForm(asking: string): number {
  return FORMS.findIndex((form) => form.test(asking));
}
