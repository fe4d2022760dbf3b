import type { Localized } from "@raceway/core";
import type { CheckId } from "../schemas/reply.ts";

export const CHECK_LABELS = {
  life: { en: "Life", es: "Vida útil", it: "Durata" },
  "static-safety": { en: "Static safety", es: "Seguridad estática", it: "Sicurezza statica" },
  "critical-speed": { en: "Critical speed", es: "Velocidad crítica", it: "Velocità critica" },
  buckling: { en: "Buckling", es: "Pandeo", it: "Carico di punta" },
  dn: { en: "DN value", es: "Valor DN", it: "Valore DN" },
  "nut-speed": { en: "Nut speed", es: "Velocidad de la tuerca", it: "Velocità della chiocciola" },
  "motor-speed": { en: "Motor speed", es: "Velocidad del motor", it: "Velocità del motore" },
  "support-load": { en: "Support load", es: "Carga del soporte", it: "Carico del supporto" },
  "support-speed": { en: "Support speed", es: "Velocidad del soporte", it: "Velocità del supporto" },
  "support-life": { en: "Support life", es: "Vida del soporte", it: "Durata del supporto" },
  "support-bore": { en: "Support bore", es: "Diámetro del soporte", it: "Foro del supporto" },
  clearance: { en: "Radial clearance", es: "Juego radial", it: "Gioco radiale" },
  stroke: { en: "Stroke and nut", es: "Carrera y tuerca", it: "Corsa e chiocciola" },
  "max-length": { en: "Length made", es: "Longitud fabricable", it: "Lunghezza producibile" },
  "accuracy-class": { en: "Accuracy class", es: "Clase de precisión", it: "Classe di precisione" },
  "lead-error": { en: "Lead error", es: "Error de paso", it: "Errore di passo" },
  temperature: { en: "Temperature", es: "Temperatura", it: "Temperatura" },
} satisfies Record<CheckId, Localized>;

/** Why a check has a status that its value and limit alone do not explain. */
export const CHECK_MESSAGES = {
  "missing-figure": {
    en: "The catalogue does not give a figure that this check needs. Ask the maker.",
    es: "El catálogo no da un dato necesario para esta comprobación. Consulte al fabricante.",
    it: "Il catalogo non riporta un dato necessario a questa verifica. Chiedere al costruttore.",
  },
  "editions-differ": {
    en: "The editions disagree, and this value meets only the more lenient limit. Confirm with the maker.",
    es: "Las ediciones discrepan y este valor solo cumple el límite más amplio. Confírmelo con el fabricante.",
    it: "Le edizioni divergono e questo valore rispetta solo il limite più ampio. Confermare con il costruttore.",
  },
  "dn-unstated": {
    en: "No DN limit is stated for this screw, and the value is above the strictest that HIWIN gives for its own. Confirm with the maker.",
    es: "No consta un límite DN para este husillo y el valor supera el más estricto que HIWIN da para los suyos. Confírmelo con el fabricante.",
    it: "Per questa vite non è indicato un limite DN e il valore supera il più severo che HIWIN dà per le proprie. Confermare con il costruttore.",
  },
  "no-support-suffices": {
    en: "No catalogue support for this screw is enough; this is the closest. Design the bearings separately or take a larger screw.",
    es: "Ningún soporte de catálogo para este husillo basta; este es el más próximo. Dimensione los rodamientos aparte o elija un husillo mayor.",
    it: "Nessun supporto a catalogo per questa vite è sufficiente; questo è il più vicino. Dimensionare i cuscinetti a parte o scegliere una vite più grande.",
  },
  "stroke-exceeds-span": {
    en: "The stroke plus the nut is longer than the unsupported length. Unless a support travels with the nut, enter a greater length.",
    es: "La carrera más la tuerca supera la longitud libre. Salvo que un apoyo acompañe a la tuerca, indique una longitud mayor.",
    it: "La corsa più la chiocciola supera la lunghezza libera. Se nessun sostegno segue la chiocciola, indicare una lunghezza maggiore.",
  },
  "length-on-request": {
    en: "HIWIN asks to be consulted for this size.",
    es: "HIWIN pide que se le consulte para esta medida.",
    it: "HIWIN chiede di essere consultata per questa misura.",
  },
  "class-not-made": {
    en: "The catalogue does not offer this part in so fine a class.",
    es: "El catálogo no ofrece esta pieza en una clase tan precisa.",
    it: "Il catalogo non offre questo articolo in una classe così precisa.",
  },
  "grade-on-request": {
    en: "NEFF's catalogue does not say which screws come in this grade. Confirm it with NEFF.",
    es: "El catálogo de NEFF no dice qué husillos se fabrican en este grado. Confírmelo con NEFF.",
    it: "Il catalogo NEFF non dice quali viti esistono in questo grado. Confermare con NEFF.",
  },
  "clearance-not-made": {
    en: "The catalogue does not offer this ring with that clearance.",
    es: "El catálogo no ofrece este rodamiento con ese juego.",
    it: "Il catalogo non offre questo cuscinetto con quel gioco.",
  },
  "support-not-paired": {
    en: "The catalogue does not pair this support with this screw, and its bore exceeds the root diameter.",
    es: "El catálogo no asocia este soporte a este husillo y su diámetro supera el de fondo.",
    it: "Il catalogo non abbina questo supporto a questa vite e il suo foro supera il diametro di nocciolo.",
  },
  "below-recommended": {
    en: "Enough for the requirement, but THK recommends 7 or more for a long life.",
    es: "Cumple lo exigido, pero THK recomienda 7 o más para una vida larga.",
    it: "Rispetta il requisito, ma THK consiglia almeno 7 per una lunga durata.",
  },
  "too-hot": {
    en: "The life formula holds only below this temperature. Ask THK.",
    es: "La fórmula de vida solo vale por debajo de esta temperatura. Consulte a THK.",
    it: "La formula della durata vale solo sotto questa temperatura. Chiedere a THK.",
  },
} satisfies Record<string, Localized>;

export type CheckMessageId = keyof typeof CHECK_MESSAGES;
