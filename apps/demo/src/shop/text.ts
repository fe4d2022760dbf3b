/** What only scripts write. The rest of the English stands in the page, where it shows before any script runs. */
const en = {
  empty: "Nothing yet. Open a part in the selector and request a quote.",
  onRequest: "On request",
  total: "Total of priced items",
  reopen: "Open the design",
  remove: "Remove",
};

export type Text = Record<"empty" | "onRequest" | "total" | "reopen" | "remove", string> & Record<string, string>;

export const TEXTS = {
  en,
  es: {
    shop: "Su tienda",
    askLink: "Preguntar",
    embedLink: "Llévelo a su web",
    basket: "Cesta de ofertas",
    close: "Cerrar",
    headline: "Dimensione un husillo de bolas o un anillo de rodillos cruzados",
    lead: "Describa su máquina y obtenga piezas de los catálogos de los fabricantes, con la fuente de cada dato.",
    sample: "Precios, existencias y SKU son datos de ejemplo. Aquí no se vende nada.",
    askTitle: "¿Lo va a montar? Pregunte al catálogo",
    askCites: "Cada respuesta cita el apartado y la página del catálogo.",
    askKnows: "Sabe qué pieza tiene abierta en el selector.",
    askDeclines: "Si los catálogos no lo dicen, se lo indica.",
    notice:
      "Una demostración de Raceway, no una tienda real. Los datos de catálogo son de HIWIN, NEFF y THK. Los resultados son una selección preliminar: confírmelos con el fabricante.",
    basketHint:
      "Esta cesta es de la página, que la llena con el evento raceway-quote del selector. Los precios son de ejemplo y no se envía nada.",
    empty: "Aún no hay nada. Abra una pieza en el selector y solicite una oferta.",
    onRequest: "A consultar",
    total: "Total de los artículos con precio",
    reopen: "Abrir el diseño",
    remove: "Quitar",
  },
  it: {
    shop: "Il tuo negozio",
    askLink: "Chiedi",
    embedLink: "Mettilo sul tuo sito",
    basket: "Richieste",
    close: "Chiudi",
    headline: "Dimensiona una vite a sfere o un cuscinetto a rulli incrociati",
    lead: "Descrivi la macchina e ottieni i componenti dai cataloghi dei costruttori, con la fonte di ogni dato.",
    sample: "Prezzi, giacenze e SKU sono dati di esempio. Qui non si vende nulla.",
    askTitle: "Devi montarlo? Chiedi ai cataloghi",
    askCites: "Ogni risposta cita la sezione e la pagina del catalogo.",
    askKnows: "Sa quale componente hai aperto nel selettore.",
    askDeclines: "Se i cataloghi non ne parlano, lo dice.",
    notice:
      "Una dimostrazione di Raceway, non un vero negozio. I dati di catalogo sono di HIWIN, NEFF e THK. I risultati sono una selezione preliminare: confermali con il costruttore.",
    basketHint:
      "Questo carrello è della pagina, che lo riempie con l'evento raceway-quote del selettore. I prezzi sono di esempio e non viene inviato nulla.",
    empty: "Ancora niente. Apri un componente nel selettore e richiedi un'offerta.",
    onRequest: "Su richiesta",
    total: "Totale degli articoli con prezzo",
    reopen: "Apri il progetto",
    remove: "Togli",
  },
} satisfies Record<string, Text>;
