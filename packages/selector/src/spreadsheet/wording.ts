import type { Lang } from "@raceway/core";

const en = {
  binary: "This is not a text file. If it is a workbook (xlsx, xls, ods), save the sheet as CSV.",
  empty: "The file has no rows.",
  tooLarge: (megabytes: number): string => `The file is larger than the limit of ${megabytes} MB.`,
  tooLong: (rows: number): string => `The file has more than the limit of ${rows} rows.`,
  noHeadings: (example: string): string => `The column headings were not found. Start with a row such as: ${example}`,
  rivals: (first: string, second: string): string =>
    `The headings ${first} and ${second} could name the same column. Rename or remove one.`,
  openQuote: (line: number): string => `A quotation mark on line ${line} is not closed where its cell ends.`,
  extraCells: "The row has more cells than there are headings. Put quotes round a cell that holds the separator.",
  badMark: (mark: string): string => `${mark} is not a decimal mark. Write decimal=comma or decimal=point.`,
  notNumber: (heading: string, cell: string): string => `${heading}: ${cell} cannot be read as a number.`,
  ambiguous: (heading: string, cell: string, large: string, small: string): string =>
    `${heading}: ${cell} may mean ${large} or ${small}. Write it that way, or put decimal=comma or decimal=point above the headings.`,
};

export const SHEET_WORDING: Record<Lang, typeof en> = {
  en,
  es: {
    binary: "No es un archivo de texto. Si es un libro (xlsx, xls, ods), guarde la hoja como CSV.",
    empty: "El archivo no tiene filas.",
    tooLarge: (megabytes) => `El archivo supera el límite de ${megabytes} MB.`,
    tooLong: (rows) => `El archivo supera el límite de ${rows} filas.`,
    noHeadings: (example) => `No se encuentran los encabezados. Empiece con una fila como: ${example}`,
    rivals: (first, second) =>
      `Los encabezados ${first} y ${second} pueden indicar la misma columna. Cambie o quite uno.`,
    openQuote: (line) => `Unas comillas de la línea ${line} no se cierran al final de su celda.`,
    extraCells: "La fila tiene más celdas que encabezados. Ponga entre comillas la celda que contenga el separador.",
    badMark: (mark) => `${mark} no es un separador decimal. Escriba decimal=coma o decimal=punto.`,
    notNumber: (heading, cell) => `${heading}: ${cell} no se puede leer como número.`,
    ambiguous: (heading, cell, large, small) =>
      `${heading}: ${cell} puede ser ${large} o ${small}. Escríbalo así, o ponga decimal=coma o decimal=punto sobre los encabezados.`,
  },
  it: {
    binary: "Non è un file di testo. Se è una cartella di lavoro (xlsx, xls, ods), salvare il foglio come CSV.",
    empty: "Il file non ha righe.",
    tooLarge: (megabytes) => `Il file supera il limite di ${megabytes} MB.`,
    tooLong: (rows) => `Il file supera il limite di ${rows} righe.`,
    noHeadings: (example) => `Intestazioni non trovate. Iniziare con una riga come: ${example}`,
    rivals: (first, second) =>
      `Le intestazioni ${first} e ${second} possono indicare la stessa colonna. Rinominarne o toglierne una.`,
    openQuote: (line) => `Le virgolette alla riga ${line} non si chiudono alla fine della cella.`,
    extraCells: "La riga ha più celle che intestazioni. Mettere tra virgolette la cella che contiene il separatore.",
    badMark: (mark) => `${mark} non è un separatore decimale. Scrivere decimal=virgola o decimal=punto.`,
    notNumber: (heading, cell) => `${heading}: ${cell} non è leggibile come numero.`,
    ambiguous: (heading, cell, large, small) =>
      `${heading}: ${cell} può valere ${large} o ${small}. Scriverlo così, o mettere decimal=virgola o decimal=punto sopra le intestazioni.`,
  },
};
