import type { Lang, Localized } from "@raceway/core";
import type { Draft } from "./schemas.ts";

const REASONS = {
  silent: {
    es: "No encuentro eso en los catálogos de husillos de bolas (HIWIN, NEFF) ni de rodamientos de rodillos cruzados (THK). Pruebe con otras palabras o consulte al fabricante.",
    en: "I can't find that in the catalogues of ball screws (HIWIN, NEFF) and crossed roller bearings (THK). Try other words, or ask the maker.",
    it: "Non lo trovo nei cataloghi delle viti a ricircolo di sfere (HIWIN, NEFF) e dei cuscinetti a rulli incrociati (THK). Provi con altre parole o chieda al costruttore.",
  },
  brand: {
    es: "No tengo el catálogo de esa marca para ese producto, y las cifras de un fabricante no valen para otro. Consulte a su fabricante.",
    en: "I don't have that brand's catalogue for this product, and one maker's figures do not hold for another. Please ask its maker.",
    it: "Non ho il catalogo di quella marca per questo prodotto, e i valori di un costruttore non valgono per un altro. Chieda al suo costruttore.",
  },
  product: {
    es: "Ese producto no está en mis catálogos, que tratan de husillos de bolas con sus soportes y de rodamientos de rodillos cruzados.",
    en: "That product is not in my catalogues, which cover ball screws with their supports, and crossed roller bearings.",
    it: "Quel prodotto non è nei miei cataloghi, che trattano viti a ricircolo di sfere con i loro supporti e cuscinetti a rulli incrociati.",
  },
  commercial: {
    es: "Los catálogos no dan precios, existencias, plazos de entrega ni condiciones de venta o garantía. Pregunte a su distribuidor.",
    en: "The catalogues give no prices, stock, delivery times or terms of sale and warranty. Please ask your distributor.",
    it: "I cataloghi non riportano prezzi, giacenze, tempi di consegna né condizioni di vendita o garanzia. Chieda al suo distributore.",
  },
} satisfies Record<string, Localized>;

export type DeclineReason = keyof typeof REASONS;

export function decline(reason: DeclineReason, lang: Lang): Draft {
  return { status: "not-covered", answer: REASONS[reason][lang], citations: [] };
}
