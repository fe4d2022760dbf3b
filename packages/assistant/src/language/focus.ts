import type { Lang } from "@raceway/core";
import { FUNCTION_WORDS } from "./function-words.ts";

/** In "flash point of the grease", "flash point" is wanted and "grease" is the subject. */
export type Focus = "wanted" | "subject";

/** They lead up to what is wanted without naming it. */
const VAGUE =
  /^(?:best|correct[oa]?|proper|recommended|typical|usual|max|min|m[ai][xn]im(?:um|[oa])|massim[oa]|type|tipo|clase|valor|valore|mejor|migliore?|trick|truco|trucco|tips?|way|manera|modo|falta|basta|conviene|dritta|grado|grade|able|possible|posible|possibile)$/;
/** Our own product, and the verbs of choosing and using one, fit every note alike. */
const PLAIN =
  /^(?:screws?|ballscrews?|husillos?|vit[ei]|range|rango|campo|choose|pick|use|suits?|escojo|elijo|cojo|uso|pongo|scelgo|prendo|metto)$/;
/** Words about the asking itself, which any topic can take: "what happens", "difference between". */
const ABSTRACT =
  /^(?:happens?|means?|meaning|differences?|between|decides?|depends?|affects?|causes?|matters?|apply|applies|ocurre|significa|diferencias?|entre|depende|influyen?|afecta|valen|sirve|usar?|succede|differenz[ae]|dipende|influisce|influiscono|vale|valgono|usare|qualsiasi)$/;

export const isAbstract = (word: string): boolean => ABSTRACT.test(word);

const CIRCUMSTANCE =
  /^(?:without|after|before|over|under|during|sin|tras|antes|despues|bajo|sobre|senza|dopo|sotto|durante)$/;
const OF = /^(?:of|for|de|del|para|di|dell[aoe]?|dei|degli|per)$/;
const BEFORE_SUBJECT = /^(?:me|has|does|lleva|tiene|necesita|ha|vuole)$/;
const DETERMINER = /^(?:an?|the|my|our|un|un[ao]|el|la|los|las|mi|il|lo|l|i|le|gli|mi[oa])$/;
/** Spanish and Italian build compounds with a bare preposition: "punto de goteo". */
const LINK = /^(?:de|di|d|da)$/;

/** In "preload for a small pusher axis" the machine is where the part works, and no note need name it. */
const MACHINE =
  /^(?:axis|axes|machine|router|plotter|printer|conveyor|feeder|application|maquina|aplicacion|pantografo|impresora|alimentador|asse|macchina|applicazione|stampante|alimentatore)$/;

function withoutMachines(focus: (Focus | undefined)[], words: string[]): (Focus | undefined)[] {
  const result = [...focus];
  for (const [at, word] of words.entries()) {
    if (focus[at] !== "subject" || !MACHINE.test(word)) continue;
    for (let before = at; focus[before] === "subject"; before--) result[before] = undefined;
    for (let after = at; focus[after] === "subject"; after++) result[after] = undefined;
  }
  return result;
}

function focusAfter(gap: string[], previous: Focus | undefined): Focus | undefined {
  const [first = "", ...rest] = gap;
  if (gap.length === 0 || (gap.length === 1 && LINK.test(first))) return previous;
  if (!previous || !rest.every((word) => DETERMINER.test(word))) return undefined;
  return OF.test(first) || (BEFORE_SUBJECT.test(first) && rest.length > 0) || DETERMINER.test(first)
    ? "subject"
    : undefined;
}

/**
 * The part that each word of an asking clause plays, from the function words around it. The first phrase says what is
 * wanted, and those that hang on it say of what. The rest is circumstance, which an answer need not speak of.
 */
export function focusOf(words: string[], lang: Lang): (Focus | undefined)[] {
  let current: Focus | undefined;
  let hasBegun = false;
  let gap: string[] = [];
  const focus = words.map((word) => {
    if (FUNCTION_WORDS[lang].has(word)) {
      gap.push(word);
      return undefined;
    }
    if (VAGUE.test(word) || PLAIN.test(word) || isAbstract(word)) return undefined;
    current = hasBegun ? focusAfter(gap, current) : "wanted";
    if (CIRCUMSTANCE.test(word)) current = undefined;
    hasBegun = true;
    gap = [];
    return current;
  });
  return withoutMachines(focus, words);
}
