import { askingText, clausesOf } from "../../language/clauses.ts";
import { FUNCTION_WORDS } from "../../language/function-words.ts";
import { once } from "../../language/once.ts";
import { KINDS } from "../text/concepts.ts";
import { overlaps, type Term, termsOf } from "../text/terms.ts";
import type { Wording } from "./reading.ts";

const HOW_OR_WHY =
  /\b(?:how (?:do|does|is|are|to|should|can|would) (?!you say)|why\b|por ?que\b(?! (?:diam|tipo|agujero|taladro|rosca))|perche\b|como (?:se|lo|la|le|los|las|hago|puedo|debo|monto|hay)\b|(?:^|[¿,] ?)com[oe] [a-z]{3,}o\b|come (?:si|lo|la|faccio|posso|devo|va|monto)\b|(?:what|which) (?:order|way|direction|sequence)|en que (?:orden|sentido)|in che (?:ordine|verso|sequenza)|what happens|que pasa(?! por)|cosa succede|matter|da igual|importa\b)/;
const YES_OR_NO =
  /\b(?:can (?:i|we|it)|should (?:i|we)|is (?:it|that|this) (?:ok|bad|normal|safe|fine)|ok to|do i (?:need|have)|puedo|se puede|debo|hay que|es normal|hace falta|me vale|posso|si puo|devo|bisogna|e normale|va bene)\b/;
const SYMPTOM =
  /\b(?:(?:gets?|runs?|is) (?:very |too )?(?:hot|warm|noisy)|makes? a|feels?|se calienta|hace (?:un )?ruido|va dur[oa]|scalda|fa (?:un )?rumore|e dur[oa])\b/;
const FIGURE_ASKED =
  /\b(?:how (?!(?:do|does|did|is|are|to|should|can|would|come|about)\b)[a-z]+|what|whats|which|cuant[oa]s?|cual(?:es)?|quant[oaie]|qual[ei]?|max\w*|massim\w|dime|dame|dammi|mi dai|necesito|mi serve|hasta donde|fino a dove|mi (?:dici|dite|manca|chiede)|me (?:dices|falta|piden?)|(?:need|want|wants|missing) (?:to know|the|its)|give me|tell me|part number|referencia del|sigla del|codice del)\b|(?:^|[¿,.:;?] ?|\d[a-z]{0,3} (?=(?:que|che) [^,.]*\?)|\b(?:a|de|con|hasta|per|di|da|y|e) )(?:que|che|cosa)\b/;
const CALCULATION =
  /\b(?:life|lifetime|last|vida|dura|durara|durata|vita|hours|horas|moment[oi]?(?! (?:of |de |di |d')(?:iner|area)| resist| polar)|buckl\w+|pandeo|critic\w+|whip\w*|safety factor|equivalent (?:\w+ )?load|carga (?:\w+ )?equivalente|carico (?:\w+ )?equivalente|motor torque|drive torque|par motor|coppia motrice|preload (?:limit|can)|lift.?off)\b/;

/** In "I must drill the bracket: bolt circle and flange diameter", what precedes the colon is only the reason. */
const requestIn = (lower: string): string => askingText(lower.includes("?") ? lower : lower.replace(/^.*: /, ""));

/** Asks how, why or whether, or tells of a fault: a matter for the notes, whatever part it names. */
export const asksAdvice = ({ lower }: Wording): boolean =>
  HOW_OR_WHY.test(lower) || ((YES_OR_NO.test(requestIn(lower)) || SYMPTOM.test(lower)) && !FIGURE_ASKED.test(lower));

/** "It makes a noise" tells of a fault and asks for no noise level. */
export const isComplaint = ({ lower }: Wording, { terms }: { terms: Term[] }): boolean =>
  terms.some(
    ({ start, end }) =>
      /\b(?:makes? a|making a|hace(?: un)?|fa(?: un)?) $/.test(lower.slice(0, start)) &&
      /^(?:noise|ruido|rumore)$/.test(lower.slice(start, end)),
  );

const MEANING =
  /\b(?:means?|meaning|stands? for|denotes?|indicates?|significa\w*|quiere decir|indica|vuol dire|sta per|lett?er|letra|lettera)\b/;

/** "What does the K in R40-20K4 stand for?" asks about the name, although a column is headed K too. */
export const asksMeaningOf = (letter: string, { cased, lower }: Wording): boolean =>
  /^[A-Z]$/i.test(letter) && MEANING.test(lower) && new RegExp(`\\d${letter}\\d`, "i").test(cased);

export const asksFigure = ({ lower }: Wording): boolean => FIGURE_ASKED.test(lower);

/** Names a result that has to be worked out. */
export const asksCalculation = ({ lower }: Wording): boolean => CALCULATION.test(lower);

const asking = new WeakMap<Wording, Term[]>();

/** The terms of the clauses that ask, without the story around them. */
export function askingTerms(wording: Wording): Term[] {
  const known = asking.get(wording);
  if (known) return known;
  const story = clausesOf(wording.lower).flatMap(({ text, asks }) => {
    const start = asks ? -1 : wording.lower.indexOf(text);
    return start < 0 ? [] : [{ start, end: start + text.length }];
  });
  const terms = wording.terms.filter((term) => !story.some((span) => overlaps(span, term)));
  asking.set(wording, terms);
  return terms;
}

const fillers = once(() => {
  const words = `catalogo catalogue catalog tabla table tabella valor value valore dato data dati segun according secondo
    modelo model modello serie series tipo type referencia part code codice mm kgf kn n standard estandar basic basica
    aguanta soporta admite regge sopporta take takes handle hold holds print printed list listed quoted spec specs
    compare compara comparar confronta confronto vs versus or difference diferencia differenza between entre fra
    edition edicion edizione italian italiano spanish espanol spagnolo range rango gama clase class classe grade grado
    use usar uso usare pongo poner metto mettere put new nuevo nuovo version versione mide miden misura measure made
    fabrica fabrican hacen disponible available disponibile allowed within recommended recomendado consigliato total todo tutto
    totale each cada ogni about same mismo stesso invece instead llega llegan arriva arrivano reach come comes offer ofrece produce producono cota quota dimension axis`;
  return new Set([...KINDS, ...termsOf(words).map(({ concept }) => concept)]);
});

export const isFiller = ({ word, concept }: Term): boolean =>
  fillers().has(concept) || word.length === 1 || Object.values(FUNCTION_WORDS).some((words) => words.has(word));

/** The words of a question that neither a condition nor what was matched accounts for. */
export function unexplained({ terms, conditionTerms }: Wording, matched: Term[]): Term[] {
  const explained = new Set([...matched, ...Object.values(conditionTerms).flat()]);
  return terms.filter((term) => !explained.has(term) && !isFiller(term));
}
