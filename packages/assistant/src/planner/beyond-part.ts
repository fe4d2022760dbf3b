import type { Part } from "@raceway/catalog";
import { anyWord } from "../language/patterns.ts";
import type { Question } from "../language/question.ts";
import { vocabularyOf } from "../lookup/parts/likeliest.ts";
import { asksCalculation } from "../lookup/read/intent.ts";
import { type Reading, readText } from "../lookup/read/reading.ts";
import { KINDS, MEASURED } from "../lookup/text/concepts.ts";
import { termsOf } from "../lookup/text/terms.ts";

/** "The THK RU124", "un rodamiento RB 5013". */
const PART =
  "(?:(?:the|an?|one|el|la|un[ao]?|il|lo|hiwin|neff|thk|nut|tuerca|soporte|rodamiento|chiocciola|supporto|cuscinetto) |l'|un')*[a-z-]{1,6} ?\\d+";

/** Shop talk of price and delivery. Much of it has a technical sense too, so it counts only where no figure is named. */
const TRADE = anyWord(
  `how much (?:for|is|are) ${PART}, set (?:me|us) back, going rate, cheap*, euros?, dollars?, quid, on the shelf, in the warehouse, delivery`,
  "(?:can|could|will|would) you (?:get|send|ship|deliver|supply|courier), have you got, how soon, when (?:can|could|will|would) (?:i|we) (?:have|get)",
  "(?:many|cuant[oa]s|quant[ie]) (?:[a-z]+ )?(?:per|por|to a) (?:box|pack|caja|scatola|confezione), (?:by|before) (?:tomorrow|next week|(?:mon|tues|wednes|thurs|fri)day)",
  `cuanto (?:me |nos |os )?(?:cost|sal[ed])*, a como (?:esta|sale|va)n?, que valen? ${PART}, cuanto (?:se )?(?:me|nos) (?:dej|qued|pon)*, portes, barat[oa]s?`,
  "(?:mand|envi|serv|entreg)(?:ais|is|ariais|iriais), podeis (?:mandar|enviar|servir|entregar)*, os quedan?, tendriais, para cuando, cuando (?:me|nos) lleg*",
  `quanto (?:mi |ci )?(?:viene|vengono|verrebbe)(?: ${PART}|\\W*$| a costare| al pezzo), quanto (?:me l[oa]|mi|ci) (?:fate|mettete), offerta`,
  "ce l'avete, avete pront[oaie], spedi(?:te|reste), mandate, consegn(?:ate|are), per quando, entro (?:domani|(?:lune|marte|mercole|giove|vener)di)",
);

const DATA = anyWord(
  "data*, sheet, specs?, dimension*, figures, details, equivalen*, ficha, datos, medidas, cotas, scheda, dati, misure, quote",
);

const VARIANT = anyWord(
  "stainless, inox*, inossidabil*, ceramic*, coated, plated, black oxide, galvani[sz]*, anodi[sz]*",
  "niquelad*, cromad*, zincad*, pavonad*, recubiert*, nichelat*, cromat[oaie], zincat*, brunit*, rivestit*",
);
/** The material of what the part is fitted to, or works on, is no variant of it. */
const SURROUNDINGS =
  "(?:chips|swarf|virutas?|trucioli|flange|brida|flangia|housing|alojamiento|sede|shaft|eje|albero|plate|placa|piastra|bolts?|tornill[a-z]+|viti|bulloni|frame|bastidor|telaio|parts|piezas|pezzi)";
const OF_SURROUNDINGS = new RegExp(
  `${SURROUNDINGS} (?:[a-z]+ ){0,2}${VARIANT.source}|${VARIANT.source} (?:steel )?${SURROUNDINGS}`,
  "g",
);

/** "How many shims come with it?", "quanto cromo c'è?": an amount of something that the part holds. */
const CONTENTS =
  /\b(?:how (?:many|much)|cuant[oa]s?|quant[oaie]) (?:(?:grams?|gramos|grammi|cc|ml) (?:of|de|di) )?([a-z]+) (?:(?:are|is|goes|go) (?:there )?(?:in|on)|in an?|comes? with|(?:does|has) .{1,30} (?:have|got|hold|contain|take|give off)|llevan?|traen?|tienen?|hay en|ha|contiene|ci (?:sono|va|vanno)|c'e)\b/;
/** Units, and what the reference tables and notes give for a part that has no such column. */
const GIVEN_ELSEWHERE =
  /^(?:k?n|kgf?|nm|mm|mi(?:cr|ll?im)\w+|newtons?|kilo\w*|ton\w*|gram\w*|hours|horas|ore|life|vida|vita|room|space|pre(?:load|car)\w*|for[cz][ea]|fuerza|moment\w*|bolts|screws|tornillos|viti|bulloni|holes|agujeros|taladros|fori|turns|vueltas|starts|entradas|principi|mas|menos|piu|meno|more|less|l[aoe]s?|me|mi|ne|se)$/;
const LUBRICANT = /^(?:grease|oil|lubrication)$/;
const ROLLING_ELEMENTS = anyWord("(?:the|las|los|le|i) (?:balls|bolas|sfere|rollers|rodillos|rulli)");
const BARE_COUNT = anyWord(
  "how many (?:are|were|should|does|go), cuant[oa]s (?:lleva|son|tiene|van|hay|eran)n?, quant[ei] (?:sono|erano|ne|ce ne)",
);

function namesFigure({ wording, hasDuty }: Reading): boolean {
  const isFigure = (concept: string): boolean => MEASURED.has(concept) && !/^(?:amount|count|which)$/.test(concept);
  return hasDuty || asksCalculation(wording) || wording.terms.some(({ concept }) => isFigure(concept));
}

function asksUnlistedContents(asked: string, parts: Part[], { lang, normalised }: Question): boolean {
  if (BARE_COUNT.test(asked) && ROLLING_ELEMENTS.test(normalised)) return true;
  const noun = CONTENTS.exec(asked)?.[1];
  const concept = noun && termsOf(noun, lang)[0]?.concept;
  if (!noun || !concept || GIVEN_ELSEWHERE.test(noun)) return false;
  // Only nuts have a table of lubricant amounts.
  if (LUBRICANT.test(concept)) return parts.every(({ family }) => family !== "ball-screw");
  return !MEASURED.has(concept) && !KINDS.has(concept) && !vocabularyOf(parts).has(concept);
}

/** Why a question that names a real part must not get that part's figures. */
export function beyondPart(question: Question, asked: string): "commercial" | "silent" | undefined {
  const isTrade = TRADE.test(asked) && !DATA.test(asked);
  const isVariant = VARIANT.test(question.normalised.replace(OF_SURROUNDINGS, " "));
  if (!isTrade && !isVariant && !CONTENTS.test(asked) && !BARE_COUNT.test(asked)) return undefined;
  const reading = readText(question);
  const parts = reading.subjects.flatMap((subject) => (subject.isNamed ? subject.parts : []));
  if (parts.length === 0) return undefined;
  if (isTrade && !namesFigure(reading)) return "commercial";
  return isVariant || asksUnlistedContents(asked, parts, question) ? "silent" : undefined;
}
