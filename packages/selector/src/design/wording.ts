import type { Lang } from "@raceway/core";

const en = {
  notDesign: "This is not a Raceway design file.",
  damaged: "The design file is damaged: it was cut short, or an edit broke its JSON.",
  brokenLink: "The link is damaged or was cut short. Copy it again in full.",
  tooLarge: "The design is larger than the limit of 1 MB.",
  tooLongForLink: "The design is too large for a link. Save it as a file instead.",
  newer: (version: number): string =>
    `The design was saved by a newer Raceway (format ${version}). Open it there, or update this one.`,
};

export const DESIGN_WORDING: Record<Lang, typeof en> = {
  en,
  es: {
    notDesign: "No es un archivo de diseño de Raceway.",
    damaged: "El archivo de diseño está dañado: está incompleto, o una edición ha roto su JSON.",
    brokenLink: "El enlace está dañado o incompleto. Vuelva a copiarlo entero.",
    tooLarge: "El diseño supera el límite de 1 MB.",
    tooLongForLink: "El diseño es demasiado grande para un enlace. Guárdelo como archivo.",
    newer: (version) =>
      `El diseño se guardó con un Raceway más reciente (formato ${version}). Ábralo allí o actualice este.`,
  },
  it: {
    notDesign: "Non è un file di progetto Raceway.",
    damaged: "Il file di progetto è danneggiato: è incompleto, o una modifica ne ha rotto il JSON.",
    brokenLink: "Il link è danneggiato o incompleto. Copiarlo di nuovo per intero.",
    tooLarge: "Il progetto supera il limite di 1 MB.",
    tooLongForLink: "Il progetto è troppo grande per un link. Salvarlo come file.",
    newer: (version) =>
      `Il progetto è stato salvato con un Raceway più recente (formato ${version}). Aprirlo lì o aggiornare questo.`,
  },
};
