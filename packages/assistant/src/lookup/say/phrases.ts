import type { Lang, Localized } from "@raceway/core";

const PHRASES = {
  unknownPart: {
    es: "{0} no figura en los catálogos.",
    en: "{0} is not in the catalogues.",
    it: "{0} non compare nei cataloghi.",
  },
  nearParts: { es: "Referencias parecidas: {0}.", en: "Similar designations: {0}.", it: "Sigle simili: {0}." },
  notPrinted: {
    es: "El catálogo no da este dato para {0}: {1}.",
    en: "The catalogue does not give this for {0}: {1}.",
    it: "Il catalogo non riporta questo dato per {0}: {1}.",
  },
  notPrintedAtAll: {
    es: "El catálogo no da ese dato para {0}.",
    en: "The catalogue does not give that figure for {0}.",
    it: "Il catalogo non riporta quel dato per {0}.",
  },
  unsureColumn: {
    es: "No sé con certeza qué dato busca; estos son los de la pieza.",
    en: "I am not sure which figure you want; these are the part's.",
    it: "Non so con certezza quale dato cerca; questi sono quelli del pezzo.",
  },
  otherFigures: {
    es: "Otros datos, por si busca alguno más:",
    en: "Other figures, in case you want one of them:",
    it: "Altri dati, se ne cerca qualcuno:",
  },
  askMaker: { es: "Consulte al fabricante.", en: "Please ask the maker.", it: "Chieda al costruttore." },
  noRow: {
    es: "La tabla «{0}» no da ninguna cifra para {1}.",
    en: "The table “{0}” gives no figure for {1}.",
    it: "La tabella «{0}» non riporta alcun valore per {1}.",
  },
  thatCase: { es: "ese caso", en: "that case", it: "quel caso" },
  needs: {
    es: "Para consultar «{0}» me falta: {1}.",
    en: "To look that up in “{0}” I need: {1}.",
    it: "Per consultare «{0}» mi manca: {1}.",
  },
  whichPart: {
    es: "{0} abarca varias piezas: {1}. ¿Cuál es la suya?",
    en: "{0} covers several parts: {1}. Which is yours?",
    it: "{0} comprende più articoli: {1}. Qual è il suo?",
  },
  unread: { es: "ilegible en nuestro ejemplar", en: "illegible in our copy", it: "illeggibile nella nostra copia" },
  estimated: {
    es: "estimación nuestra, el catálogo no lo imprime",
    en: "our estimate, not printed",
    it: "nostra stima, non stampato",
  },
  editionsDiffer: { es: "Las ediciones no coinciden.", en: "The editions differ.", it: "Le edizioni non coincidono." },
  referToMaker: {
    es: "Las ediciones no coinciden y ningún valor es el seguro: confírmelo con el fabricante antes de apretar.",
    en: "The editions differ and neither value is the safe one: confirm it with the maker before tightening.",
    it: "Le edizioni non coincidono e nessun valore è quello sicuro: lo confermi con il costruttore prima di serrare.",
  },
  corrected: {
    es: "Errata en {0}: se imprime {1} y usamos {2}. {3}",
    en: "Misprint in {0}: it prints {1} and we use {2}. {3}",
    it: "Refuso in {0}: è stampato {1} e usiamo {2}. {3}",
  },
  flagged: {
    es: "Cifra dudosa en {0} ({1}). {3}",
    en: "Doubtful figure in {0} ({1}). {3}",
    it: "Valore dubbio in {0} ({1}). {3}",
  },
  scan: { es: "edición escaneada", en: "scanned edition", it: "edizione scansionata" },
  es: { es: "edición española", en: "Spanish edition", it: "edizione spagnola" },
  en: { es: "edición inglesa", en: "English edition", it: "edizione inglese" },
  it: { es: "edición italiana", en: "Italian edition", it: "edizione italiana" },
  yes: { es: "sí", en: "yes", it: "sì" },
  no: { es: "no", en: "no", it: "no" },
  over: { es: "más de {0}", en: "over {0}", it: "oltre {0}" },
  upTo: { es: "hasta {0}", en: "up to {0}", it: "fino a {0}" },
  range: { es: "de {0} a {1}", en: "{0} to {1}", it: "da {0} a {1}" },
  usefulTravelMm: { es: "recorrido útil", en: "useful travel", it: "corsa utile" },
  preloadTorqueNm: { es: "par de precarga", en: "preload torque", it: "coppia di precarico" },
  ratio: { es: "relación", en: "ratio", it: "rapporto" },
  size: { es: "diámetro", en: "diameter", it: "diametro" },
  stock: { es: "de almacén", en: "stock range", it: "a magazzino" },
  highest: { es: "Mayor valor ({0}) en {1}:", en: "Largest {0} in {1}:", it: "Valore più alto ({0}) in {1}:" },
  lowest: { es: "Menor valor ({0}) en {1}:", en: "Smallest {0} in {1}:", it: "Valore più basso ({0}) in {1}:" },
  sizes: { es: "Tamaños de {0}: {1}.", en: "Sizes of {0}: {1}.", it: "Taglie di {0}: {1}." },
  more: { es: "y {0} más", en: "and {0} more", it: "e altri {0}" },
  housingFor: { es: "Alojamiento para {0}:", en: "Housing for {0}:", it: "Alloggiamento per {0}:" },
  coversFor: {
    es: "Protectores en espiral para {0}, con diámetro interior {1}: {2}.",
    en: "Spiral covers for {0}, with a bore of {1}: {2}.",
    it: "Protezioni a spirale per {0}, con diametro interno {1}: {2}.",
  },
  noCompanion: {
    es: "Los catálogos no asignan ninguno a {0}.",
    en: "The catalogues name none for {0}.",
    it: "I cataloghi non ne indicano nessuno per {0}.",
  },
  equivalents: {
    es: "Con el mismo diámetro, paso y cotas de montaje que {0}:",
    en: "Same diameter, lead and mounting dimensions as {0}:",
    it: "Stessi diametro, passo e quote di montaggio di {0}:",
  },
  noEquivalents: {
    es: "Ninguna otra tuerca de los catálogos tiene confirmados el diámetro, el paso y las cotas de montaje de {0}.",
    en: "No other nut in the catalogues is confirmed to share the diameter, lead and mounting dimensions of {0}.",
    it: "Per nessun'altra chiocciola dei cataloghi risultano gli stessi diametro, passo e quote di montaggio di {0}.",
  },
  insteadOf: { es: "{0} en vez de {1}", en: "{0} instead of {1}", it: "{0} invece di {1}" },
  badCode: {
    es: "Ese código no es válido: {0}",
    en: "That code is not valid: {0}",
    it: "Quel codice non è valido: {0}",
  },
} satisfies Record<string, Localized>;

export type PhraseId = keyof typeof PHRASES;

export const isPhrase = (id: string): id is PhraseId => Object.hasOwn(PHRASES, id);

export const say = (id: PhraseId, lang: Lang, ...values: string[]): string =>
  PHRASES[id][lang].replace(/\{(\d)\}/g, (_, at) => values[Number(at)] ?? "");
