import type { Lang, Localized } from "@raceway/core";

const WORDING = {
  inputs: { es: "Datos: {list}.", en: "Inputs: {list}.", it: "Dati: {list}." },
  fromPart: { es: "De {part}: {list}.", en: "From {part}: {list}.", it: "Da {part}: {list}." },
  assumed: { es: "Supuesto: {list}.", en: "Assumed: {list}.", it: "Ipotesi: {list}." },
  typical: { es: "habitual {from}–{to}", en: "usually {from}–{to}", it: "di solito {from}–{to}" },
  pulseInterval: {
    es: "Un impulso cada {result}: volumen por impulso {pulse} ÷ cantidad de relubricación {amount} × intervalo {interval}.",
    en: "One pulse every {result}: volume per pulse {pulse} ÷ relubrication amount {amount} × interval {interval}.",
    it: "Un impulso ogni {result}: volume per impulso {pulse} ÷ quantità di rilubrificazione {amount} × intervallo {interval}.",
  },
  estimated: { es: "estimado", en: "estimated", it: "stimato" },
  readAs: {
    es: "He leído «{typed}» como {value}.",
    en: "I read “{typed}” as {value}.",
    it: "Ho letto «{typed}» come {value}.",
  },
  unused: {
    es: "No entra en este cálculo: {list}.",
    en: "Not used in this calculation: {list}.",
    it: "Non entra in questo calcolo: {list}.",
  },
  mechanics: {
    es: "Es mecánica elemental, no una fórmula del catálogo.",
    en: "This is plain mechanics, not a catalogue formula.",
    it: "È meccanica elementare, non una formula del catalogo.",
  },
  unbounded: {
    es: "sin límite (no hay carga o movimiento)",
    en: "unlimited (no load or no movement)",
    it: "illimitato (nessun carico o movimento)",
  },
  within: {
    es: "Cumple: se piden {value}.",
    en: "That covers the {value} asked for.",
    it: "Basta per i {value} richiesti.",
  },
  beyond: {
    es: "No cumple: se piden {value}.",
    en: "That falls short of the {value} asked for.",
    it: "Non basta per i {value} richiesti.",
  },
  enough: {
    es: "Bastan {value}, sin contar aceleración ni rozamientos.",
    en: "{value} is enough, before acceleration and friction.",
    it: "{value} bastano, senza contare accelerazione e attriti.",
  },
  notEnough: { es: "No bastan {value}.", en: "{value} is not enough.", it: "{value} non bastano." },
  variant: { es: "Con {part}: {value}.", en: "With {part}: {value}.", it: "Con {part}: {value}." },
  erratum: { es: "Errata: {reason}", en: "Misprint: {reason}", it: "Errore di stampa: {reason}" },
  noFactor: {
    es: "Sin factor de carga (f_p = 1).",
    en: "No load factor applied (f_p = 1).",
    it: "Senza fattore di carico (f_p = 1).",
  },
  neffMargin: {
    es: "Con el factor de seguridad de NEFF (1,25–2): {from} a {to}.",
    en: "With NEFF's safety factor (1.25–2): {from} to {to}.",
    it: "Con il fattore di sicurezza NEFF (1,25–2): da {from} a {to}.",
  },
  rolledOnly: {
    es: "Vale para husillos laminados; en uno torneado o rectificado rige una tabla más estricta.",
    en: "This holds for rolled screws; a peeled or ground one follows a tighter table.",
    it: "Vale per le viti rullate; per una pelata o rettificata vale una tabella più stretta.",
  },
  borrowed: { es: "Es la fórmula de {maker}.", en: "The formula is {maker}'s.", it: "La formula è di {maker}." },
  dnLimits: {
    es: "Límite DN de HIWIN, {process}, según la edición: {list}.",
    en: "HIWIN's DN limit, {process}, by edition: {list}.",
    it: "Limite DN HIWIN, {process}, secondo l'edizione: {list}.",
  },
  needs: {
    es: "Para calcular «{goal}» me falta: {list}.",
    en: "To work out “{goal}” I still need: {list}.",
    it: "Per calcolare «{goal}» mi manca: {list}.",
  },
  orName: {
    es: "También vale la referencia de la pieza.",
    en: "The part's designation will do as well.",
    it: "Va bene anche la sigla del pezzo.",
  },
  unplaced: {
    es: "No sé qué papel tiene «{typed}» en el cálculo. Repita la pregunta indicando qué es cada valor; para varias cargas, añada el porcentaje de tiempo de cada una.",
    en: "I can't tell what part “{typed}” plays. Please ask again, saying what each figure is; for several loads, give each one's share of the time.",
    it: "Non capisco che ruolo abbia «{typed}». Ripeta la domanda indicando che cos'è ogni valore; per più carichi, aggiunga la percentuale di tempo di ciascuno.",
  },
  refused: {
    es: "No puedo calcular con {input}. {rule} ¿Cuál es el valor correcto?",
    en: "I can't calculate with {input}. {rule} What is the right value?",
    it: "Non posso calcolare con {input}. {rule} Qual è il valore giusto?",
  },
  theseValues: { es: "estos valores", en: "these values", it: "questi valori" },
  atLeast: { es: "El mínimo es {value}.", en: "The least allowed is {value}.", it: "Il minimo è {value}." },
  atMost: { es: "El máximo es {value}.", en: "The most allowed is {value}.", it: "Il massimo è {value}." },
  oneOf: {
    es: "El catálogo solo da {list}.",
    en: "The catalogue gives only {list}.",
    it: "Il catalogo dà solo {list}.",
  },
  shares: {
    es: "Los tiempos deben sumar el 100 % (suman {value}) y las velocidades no ser negativas.",
    en: "The shares of time must add up to 100 % (they make {value}), with no negative speed.",
    it: "I tempi devono sommare al 100 % (fanno {value}), senza velocità negative.",
  },
  inconsistent: {
    es: "No encaja con los demás datos.",
    en: "It does not fit the other figures.",
    it: "Non è coerente con gli altri dati.",
  },
  unknownPart: {
    es: "{part} no figura en los catálogos. Revise la referencia o deme sus capacidades de carga.",
    en: "{part} is not in the catalogues. Check the designation, or give me its ratings.",
    it: "{part} non è nei cataloghi. Controlli la sigla o mi dia le sue capacità di carico.",
  },

  select: { es: "selección", en: "selection", it: "selezione" },
  check: { es: "comprobación", en: "check", it: "verifica" },
  pass: { es: "Sí: {part} cumple.", en: "Yes: {part} passes.", it: "Sì: {part} va bene." },
  warn: {
    es: "{part} cumple, con avisos.",
    en: "{part} passes, with warnings.",
    it: "{part} va bene, con avvertenze.",
  },
  unknown: {
    es: "{part} no incumple ningún límite, pero alguno no se puede comprobar.",
    en: "{part} breaks no limit, but not all could be checked.",
    it: "{part} non supera alcun limite, ma non tutti sono verificabili.",
  },
  fail: { es: "No: {part} no cumple.", en: "No: {part} fails.", it: "No: {part} non va bene." },
  best: {
    es: "La pieza más pequeña que cumple es {part}.",
    en: "The smallest adequate part is {part}.",
    it: "Il pezzo più piccolo adeguato è {part}.",
  },
  others: { es: "También cumplen: {list}.", en: "Also adequate: {list}.", it: "Vanno bene anche: {list}." },
  none: {
    es: "Ninguna pieza de los catálogos cumple.",
    en: "No part in the catalogues is adequate.",
    it: "Nessun pezzo dei cataloghi è adeguato.",
  },
  governs: { es: "Manda: {check}.", en: "Governing limit: {check}.", it: "Limite determinante: {check}." },
  limit: { es: "límite", en: "limit", it: "limite" },
  standing: {
    es: "Sin giro: solo se comprueba la carga estática.",
    en: "No rotation: only the static load is checked.",
    it: "Senza rotazione: si verifica solo il carico statico.",
  },

  "fixed-fixed": { es: "fijo-fijo", en: "fixed-fixed", it: "fisso-fisso" },
  "fixed-supported": { es: "fijo-apoyado", en: "fixed-supported", it: "fisso-supportato" },
  "supported-supported": { es: "apoyado-apoyado", en: "supported-supported", it: "supportato-supportato" },
  "fixed-free": { es: "fijo-libre", en: "fixed-free", it: "fisso-libero" },
  largestPreload: {
    es: "Precarga máxima, {nut}: {percent} de C = {value}.",
    en: "Largest preload, {nut}: {percent} of C = {value}.",
    it: "Precarico massimo, {nut}: {percent} di C = {value}.",
  },
  single: { es: "tuerca simple", en: "single nut", it: "chiocciola singola" },
  double: { es: "tuerca doble", en: "double nut", it: "chiocciola doppia" },
  rolled: { es: "laminado", en: "rolled", it: "rullata" },
  peeled: { es: "torneado", en: "peeled", it: "pelata" },
  ground: { es: "rectificado", en: "ground", it: "rettificata" },
  rev: { es: "vueltas", en: "revolutions", it: "giri" },
  "hiwin-es": { es: "edición española", en: "Spanish edition", it: "edizione spagnola" },
  "hiwin-it": { es: "edición italiana", en: "Italian edition", it: "edizione italiana" },
} satisfies Record<string, Localized>;

export function say(key: keyof typeof WORDING, lang: Lang, values: Record<string, string> = {}): string {
  return WORDING[key][lang].replace(/\{(\w+)\}/g, (_, name: string) => values[name] ?? "");
}

/** A value or unit that has a translation, or else the word itself. */
export function localWord(word: string, lang: Lang): string {
  return Object.hasOwn(WORDING, word) ? say(word as keyof typeof WORDING, lang) : word;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
