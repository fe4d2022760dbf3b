import type { Lang } from "@raceway/core";

const en = {
  missing: (heading: string): string => `${heading}: the cell is empty. Write 0 if that is what you mean.`,
  unit: (heading: string, unit: string, known: string): string =>
    `${heading}: the unit ${unit} is not one of ${known}.`,
  rpm: "Give the speed of travel, such as mm/s: the screw's rpm depends on the lead of each candidate.",
  assumed: (heading: string, unit: string): string =>
    `${heading} has no unit and was read in ${unit}. If that is wrong, add the unit to the heading.`,
  range: (heading: string, cell: string): string => `${heading}: ${cell} is out of range.`,
  mixed: "The times mix percentages and durations.",
  noTime: "No phase takes any time.",
  tooMany: (phases: number): string => `The table has more than the limit of ${phases} phases.`,
  sum: (total: string): string => `The shares add up to ${total} %, not 100 %.`,
};

export type LoadWording = typeof en;

export const LOAD_WORDING: Record<Lang, LoadWording> = {
  en,
  es: {
    missing: (heading) => `${heading}: la celda está vacía. Escriba 0 si es lo que quiere decir.`,
    unit: (heading, unit, known) => `${heading}: la unidad ${unit} no es una de ${known}.`,
    rpm: "Indique la velocidad de avance, por ejemplo en mm/s: las rpm del husillo dependen del paso de cada candidato.",
    assumed: (heading, unit) =>
      `${heading} no lleva unidad y se ha leído en ${unit}. Si no es así, añada la unidad al encabezado.`,
    range: (heading, cell) => `${heading}: ${cell} está fuera de rango.`,
    mixed: "Los tiempos mezclan porcentajes y duraciones.",
    noTime: "Ninguna fase dura tiempo alguno.",
    tooMany: (phases) => `La tabla supera el límite de ${phases} fases.`,
    sum: (total) => `Los porcentajes suman ${total} %, no 100 %.`,
  },
  it: {
    missing: (heading) => `${heading}: la cella è vuota. Scrivere 0 se è questo che si intende.`,
    unit: (heading, unit, known) => `${heading}: l'unità ${unit} non è tra ${known}.`,
    rpm: "Indicare la velocità di avanzamento, ad esempio in mm/s: i giri della vite dipendono dal passo di ogni candidato.",
    assumed: (heading, unit) =>
      `${heading} è senza unità ed è stato letto in ${unit}. Se non è così, aggiungere l'unità all'intestazione.`,
    range: (heading, cell) => `${heading}: ${cell} è fuori intervallo.`,
    mixed: "I tempi mescolano percentuali e durate.",
    noTime: "Nessuna fase ha una durata.",
    tooMany: (phases) => `La tabella supera il limite di ${phases} fasi.`,
    sum: (total) => `Le percentuali sommano a ${total} %, non a 100 %.`,
  },
};
