import type { Lang } from "@raceway/core";
import type { CodeIssue } from "../build/order-code.ts";
import { type LabelKey, labelOf, PROCESSES } from "./labels.ts";
import { type Phrase, say } from "./phrase.ts";

const ISSUES = {
  unreadable: [
    "No se reconoce como código. Ejemplos: R25-10K4-FSCDIN-650-730-0,052, RB25025 UU CC0 P5, KGF-D 2505.",
    "This is not a code that can be read. Examples: R25-10K4-FSCDIN-650-730-0,052, RB25025 UU CC0 P5, KGF-D 2505.",
    "Il codice non è riconoscibile. Esempi: R25-10K4-FSCDIN-650-730-0,052, RB25025 UU CC0 P5, KGF-D 2505.",
  ],
  "text-too-long": [
    "Un código tiene como máximo {limit} caracteres.",
    "A code has at most {limit} characters.",
    "Un codice ha al massimo {limit} caratteri.",
  ],
  "unknown-symbol": [
    "«{symbol}» no es un símbolo de este código.",
    "“{symbol}” is no symbol of this code.",
    "«{symbol}» non è un simbolo di questo codice.",
  ],
  "given-twice": ["{field}: aparece dos veces.", "{field} is given twice.", "{field}: compare due volte."],
  "two-readings": [
    "Puede leerse como {first} o como {second}: separe los campos.",
    "This can be read as {first} or as {second}: separate the fields.",
    "Si può leggere come {first} o come {second}: separare i campi.",
  ],
  "lengths-missing": [
    "Hacen falta dos longitudes, la roscada y la total, seguidas de la desviación del paso.",
    "Two lengths are needed, thread then total, followed by the lead deviation.",
    "Servono due lunghezze, filettata e totale, seguite dall’errore di passo.",
  ],
  "lengths-split": [
    "Las cifras iban unidas y se han leído como {code}: compruébelo.",
    "The figures were run together and are read as {code}: check this.",
    "Le cifre erano unite e sono lette come {code}: verificare.",
  ],
  "not-a-length": [
    "{field}: debe ser un número mayor que 0.",
    "{field} must be a number above 0.",
    "{field}: deve essere un numero maggiore di 0.",
  ],
  "thread-exceeds-total": [
    "La rosca ({threadLengthMm} mm) es más larga que el husillo entero ({totalLengthMm} mm).",
    "The thread ({threadLengthMm} mm) is longer than the whole screw ({totalLengthMm} mm).",
    "Il filetto ({threadLengthMm} mm) è più lungo dell’intera vite ({totalLengthMm} mm).",
  ],
  "thread-below-nut": [
    "La rosca ({threadLengthMm} mm) es más corta que la tuerca ({nutLengthMm} mm).",
    "The thread ({threadLengthMm} mm) is shorter than the nut ({nutLengthMm} mm).",
    "Il filetto ({threadLengthMm} mm) è più corto della chiocciola ({nutLengthMm} mm).",
  ],
  "too-long": [
    "{field}: {lengthMm} mm supera el máximo de catálogo, {limitMm} mm. Consulte al fabricante.",
    "{field}: {lengthMm} mm is over the longest listed, {limitMm} mm. Ask the maker.",
    "{field}: {lengthMm} mm supera il massimo a catalogo, {limitMm} mm. Chiedere al costruttore.",
  ],
  "length-by-edition": [
    "{field}: una edición llega a {leastMm} mm y otra a {mostMm} mm. Confirme {lengthMm} mm con el fabricante.",
    "{field}: one edition goes to {leastMm} mm and another to {mostMm} mm. Confirm {lengthMm} mm with the maker.",
    "{field}: un’edizione arriva a {leastMm} mm, un’altra a {mostMm} mm. Confermare {lengthMm} mm con il costruttore.",
  ],
  "length-untabulated": [
    "No hay longitud máxima tabulada para Ø{diameterMm}: confirme esta con el fabricante.",
    "No longest length is listed for Ø{diameterMm}: confirm this one with the maker.",
    "Per Ø{diameterMm} non è indicata una lunghezza massima: confermare questa con il costruttore.",
  ],
  "fixed-length": [
    "Este husillo viene acabado, con {threadLengthMm} mm de rosca y {totalLengthMm} mm en total.",
    "This screw comes finished, with {threadLengthMm} mm of thread and {totalLengthMm} mm overall.",
    "Questa vite è fornita finita, con {threadLengthMm} mm di filetto e {totalLengthMm} mm totali.",
  ],
  "no-such-class": [
    "{symbol} no corresponde a ninguna clase. Existen: {offered}.",
    "{symbol} stands for no accuracy class. There are: {offered}.",
    "{symbol} non corrisponde ad alcuna classe. Esistono: {offered}.",
  ],
  "class-not-made": [
    "Este husillo {process} no se fabrica en {accuracyClass}, solo en {offered}.",
    "This {process} screw is not made in {accuracyClass}, only in {offered}.",
    "Questa vite {process} non è prodotta in {accuracyClass}, solo in {offered}.",
  ],
  "class-not-in-size": [
    "El husillo {process} de Ø{diameterMm} no se fabrica en {accuracyClass}.",
    "A {process} screw of Ø{diameterMm} is not made in {accuracyClass}.",
    "La vite {process} Ø{diameterMm} non è prodotta in {accuracyClass}.",
  ],
  "class-by-edition": [
    "Las ediciones difieren: {source} no ofrece {accuracyClass} para este husillo. Confírmelo con el fabricante.",
    "The editions differ: {source} does not offer {accuracyClass} for this screw. Confirm it with the maker.",
    "Le edizioni differiscono: {source} non offre {accuracyClass} per questa vite. Confermare con il costruttore.",
  ],
  "class-rounded": [
    "{symbol} es como la edición escaneada escribe {accuracyClass}; las otras escriben {usual}.",
    "{symbol} is how the scanned edition writes {accuracyClass}; the others write {usual}.",
    "{symbol} è il modo in cui l’edizione scansionata scrive {accuracyClass}; le altre scrivono {usual}.",
  ],
  "class-open": [
    "Falta la desviación del paso: añádala antes de pedir.",
    "The lead deviation is missing: add it before ordering.",
    "Manca l’errore di passo: aggiungerlo prima di ordinare.",
  ],
  "ask-maker": [
    "Para Ø{diameterMm} en {accuracyClass} hay que consultar al fabricante.",
    "Ø{diameterMm} in {accuracyClass} is subject to an enquiry to the maker.",
    "Per Ø{diameterMm} in {accuracyClass} occorre consultare il costruttore.",
  ],
  "no-such-starts": [
    "Un husillo tiene de 1 a 4 entradas, no {starts}.",
    "A screw has 1 to 4 starts, not {starts}.",
    "Una vite ha da 1 a 4 principi, non {starts}.",
  ],
  "filling-exceeds-starts": [
    "La tuerca llena {filled} roscas y el eje solo tiene {starts}.",
    "The nut fills {filled} threads and the shaft has only {starts}.",
    "La chiocciola riempie {filled} filetti e l’albero ne ha solo {starts}.",
  ],
  "starts-unconfirmed": [
    "La tabla no indica las entradas de esta tuerca: confirme que son {starts}.",
    "The table does not give this nut’s starts: confirm that there are {starts}.",
    "La tabella non indica i principi di questa chiocciola: confermare che siano {starts}.",
  ],
  "listed-as": [
    "La tabla la recoge como {designation}.",
    "The table lists it as {designation}.",
    "La tabella la riporta come {designation}.",
  ],
  "left-on-request": [
    "Solo está tabulada a derechas: pregunte al fabricante si la hace a izquierdas.",
    "Only the right-hand version is listed: ask the maker whether it is made left-hand.",
    "È elencata solo la versione destra: chiedere al costruttore se esiste sinistra.",
  ],
  namesakes: [
    "Este nombre vale para {count} tuercas de una misma edición: indique en el pedido el tamaño de bola, la fabricación y la forma.",
    "This name fits {count} nuts of one edition: state the ball size, process and form with the order.",
    "Questo nome vale per {count} chiocciole della stessa edizione: indicare nell’ordine sfere, lavorazione e forma.",
  ],
  "seal-open": [
    "La x deja el rascador por elegir: indíquelo en el pedido.",
    "The x leaves the seal open: name it with the order.",
    "La x lascia la tenuta da scegliere: indicarla nell’ordine.",
  ],
  "shaft-alone": [
    "El código de un eje no dice la fabricación ni la tuerca: indique la tuerca en el pedido. Puede ser: {processes}.",
    "A shaft’s code names neither process nor nut: name the nut with the order. It can be: {processes}.",
    "Il codice di un albero non indica lavorazione né chiocciola: indicare la chiocciola nell’ordine. Può essere: {processes}.",
  ],
  "no-code-form": [
    "El catálogo de NEFF no da un código con longitudes: pida la tuerca y el eje {shaft} por su nombre, con longitudes y precisión aparte.",
    "NEFF’s catalogue gives no code with lengths: order the nut and the shaft {shaft} by name, stating lengths and accuracy apart.",
    "Il catalogo NEFF non prevede un codice con le lunghezze: ordinare chiocciola e albero {shaft} per nome, con lunghezze e precisione a parte.",
  ],
  "unknown-code-form": [
    "No se conoce la forma del código de este fabricante.",
    "This maker’s code form is not known.",
    "La forma del codice di questo costruttore non è nota.",
  ],
  "symbol-not-made": [
    "{field}: el catálogo no ofrece {symbol} para {model}, solo {offered}.",
    "{field}: the catalogue does not offer {symbol} for {model}, only {offered}.",
    "{field}: il catalogo non offre {symbol} per {model}, solo {offered}.",
  ],
  "only-ru": [
    "{field}: este símbolo solo existe en el modelo RU.",
    "{field}: only model RU takes this symbol.",
    "{field}: questo simbolo esiste solo per il modello RU.",
  ],
  "no-hole-variant": [
    "G y X solo existen de RU124 a RU445, no en {model}.",
    "G and X exist only from RU124 to RU445, not for {model}.",
    "G e X esistono solo da RU124 a RU445, non per {model}.",
  ],
  "clearance-open": [
    "Falta el juego radial y el catálogo no fija uno por defecto: indíquelo en el pedido.",
    "No radial clearance is named and the catalogue sets no default: state it with the order.",
    "Manca il gioco radiale e il catalogo non ne fissa uno: indicarlo nell’ordine.",
  ],
  "special-order": [
    "En este tamaño, {grade} es un pedido especial: consulte a THK.",
    "In this size {grade} is a special order: ask THK.",
    "In questa taglia {grade} è un ordine speciale: chiedere a THK.",
  ],
} as const satisfies Record<string, Phrase>;

export type IssueId = keyof typeof ISSUES;

/** A refusal or remark as a sentence. */
export function explainIssue({ id, values }: CodeIssue, lang: Lang = "en"): string {
  const { field, process, processes } = values;
  const named = (names: unknown): string =>
    String(names)
      .split(" ")
      .map((name) => (PROCESSES[name] ? say(PROCESSES[name], lang) : name))
      .join(", ");
  return say(ISSUES[id], lang, {
    ...values,
    ...(field && { field: labelOf(field as LabelKey, lang) }),
    process: named(process),
    processes: named(processes),
  });
}
