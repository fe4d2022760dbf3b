import type { Lang } from "@raceway/core";

const en = {
  newer: (version: string): string =>
    `The stock list is of version ${version}, which this Raceway cannot read. Update Raceway.`,
  unnamed: "The row has no designation.",
  unknown: (name: string): string => `${name} is not a part in the catalogues.`,
  namesakes: (name: string, ids: string): string =>
    `${name} names different parts. Write one of these instead: ${ids}.`,
  repeated: (name: string, line: number): string => `${name} is already on line ${line}, which is the one used.`,
  notPrice: (cell: string): string => `${cell} is not a price.`,
  currency: (cell: string, currency: string): string => `The price ${cell} is not in ${currency}.`,
  notQuantity: (cell: string): string => `${cell} is not a whole number of pieces.`,
  notWeb: (cell: string): string => `${cell} is not a full http or https address.`,
};

export type StockWording = typeof en;

export const STOCK_WORDING: Record<Lang, StockWording> = {
  en,
  es: {
    newer: (version) =>
      `La lista de existencias es de la versión ${version}, que este Raceway no puede leer. Actualice Raceway.`,
    unnamed: "La fila no tiene designación.",
    unknown: (name) => `${name} no es una pieza de los catálogos.`,
    namesakes: (name, ids) => `${name} designa piezas distintas. Escriba en su lugar una de estas: ${ids}.`,
    repeated: (name, line) => `${name} ya está en la línea ${line}, que es la que se usa.`,
    notPrice: (cell) => `${cell} no es un precio.`,
    currency: (cell, currency) => `El precio ${cell} no está en ${currency}.`,
    notQuantity: (cell) => `${cell} no es un número entero de piezas.`,
    notWeb: (cell) => `${cell} no es una dirección http o https completa.`,
  },
  it: {
    newer: (version) =>
      `L'elenco di magazzino è della versione ${version}, che questo Raceway non sa leggere. Aggiornare Raceway.`,
    unnamed: "La riga non ha designazione.",
    unknown: (name) => `${name} non è un componente dei cataloghi.`,
    namesakes: (name, ids) => `${name} indica componenti diversi. Scrivere al suo posto uno di questi: ${ids}.`,
    repeated: (name, line) => `${name} è già alla riga ${line}, che è quella usata.`,
    notPrice: (cell) => `${cell} non è un prezzo.`,
    currency: (cell, currency) => `Il prezzo ${cell} non è in ${currency}.`,
    notQuantity: (cell) => `${cell} non è un numero intero di pezzi.`,
    notWeb: (cell) => `${cell} non è un indirizzo http o https completo.`,
  },
};
