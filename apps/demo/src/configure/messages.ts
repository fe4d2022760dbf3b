import type { Lang } from "../language.ts";

const en = {
  copied: "Copied",
  selected: "Selected: copy it with your keyboard",
  badStockUrl: "The stock list address must start with http:// or https://, and is left out.",
  badApi: "The API address must start with http:// or https://, and is left out.",
  noMaker: "No maker is ticked, so all are offered.",
  sampleStock:
    "The snippet names the sample stock list, whose prices are made up. Put in your own before you publish it.",
  faint: (isDark: boolean, ratio: string, least: string): string =>
    `Links in the accent on ${isDark ? "dark" : "light"} are hard to read: their contrast is ${ratio}, and WCAG asks for ${least}.`,
  inPreview: "In the preview",
  line: "Line",
  more: (count: number): string => `And ${count} more.`,
  tally: (matched: number, problems: number): string => `${matched} matched, ${problems} to check.`,
};

/** What the configurator's scripts write. */
export const MESSAGES: Record<Lang, typeof en> = {
  en,
  es: {
    copied: "Copiado",
    selected: "Seleccionado: cópielo con el teclado",
    badStockUrl: "La dirección de la lista debe empezar por http:// o https://, y se omite.",
    badApi: "La dirección de la API debe empezar por http:// o https://, y se omite.",
    noMaker: "No hay ningún fabricante marcado, así que se ofrecen todos.",
    sampleStock: "El código usa la lista de ejemplo, cuyos precios son inventados. Ponga la suya antes de publicarlo.",
    faint: (isDark, ratio, least) =>
      `En el tema ${isDark ? "oscuro" : "claro"} los enlaces se leen mal: su contraste es ${ratio} y las WCAG piden ${least}.`,
    inPreview: "En la vista previa",
    line: "Línea",
    more: (count) => `Y ${count} más.`,
    tally: (matched, problems) => `filas reconocidas: ${matched}; por revisar: ${problems}.`,
  },
  it: {
    copied: "Copiato",
    selected: "Selezionato: copialo con la tastiera",
    badStockUrl: "L'indirizzo del listino deve iniziare con http:// o https://, e viene omesso.",
    badApi: "L'indirizzo dell'API deve iniziare con http:// o https://, e viene omesso.",
    noMaker: "Nessun costruttore è selezionato, quindi sono offerti tutti.",
    sampleStock: "Il codice usa il listino di esempio, con prezzi inventati. Metti il tuo prima di pubblicarlo.",
    faint: (isDark, ratio, least) =>
      `Nel tema ${isDark ? "scuro" : "chiaro"} i link si leggono male: il contrasto è ${ratio} e le WCAG chiedono ${least}.`,
    inPreview: "Nell'anteprima",
    line: "Riga",
    more: (count) => `E altre ${count}.`,
    tally: (matched, problems) => `righe riconosciute: ${matched}; da controllare: ${problems}.`,
  },
};
