import type { SheetFormat } from "../spreadsheet/sheet.ts";

export type StockColumn = "designation" | "sku" | "price" | "quantity" | "leadTime" | "url" | "source";

/** A file may state its version as `raceway-stock=1` above the headings; one that does not is version 1. */
export const STOCK_VERSION = 1;

// Patterns see headings without accents or punctuation; `.{0,3}` stands for a letter that a code page may garble.
export const STOCK_FORMAT: SheetFormat<StockColumn> = {
  columns: {
    designation: [
      /^(designation|de(sign|nomin)a(ci.{0,3}n|zione)|sigla)$/,
      /^(model(l?o)?|part ?(number|no|id)|mpn|(ref(erencia)?|cod(igo|ice)?) (del )?(fabricante|produttore|costruttore))$/,
      /^(part|pieza|pezzo|product|producto|prodotto)$/,
      /^(ref(erence|erencia)?|rif(erimento)?)$/,
      /^(item|art.{0,3}culo|articolo|name|nombre|nome)$/,
      /^(descri(ption|pci.{0,3}n|zione))$/,
      /^(code|c.{0,3}digo|codice)$/,
    ],
    sku: [
      /^sku$/,
      /^((item|article|product|stock) (code|no|number)|(c.{0,3}digo|cod(ice)?|ref(erencia)?) (de )?(intern[oa]|art(iculo|icolo)?|prod(ucto|otto)))$/,
      /^(ref(erence|erencia)?|rif(erimento)?)$/,
      /^(item|art.{0,3}culo|articolo)$/,
      /^(code|c.{0,3}digo|codice|cod)$/,
    ],
    price: [
      /^(unit ?price|price|precio( unitario)?|prezzo( unitario)?|pvp)( (eur|usd|gbp|chf|mxn))?$/,
      // Neither what the distributor pays nor a price by the hundred or the metre is the price of one item.
      /^(?!.*\b(cost|coste|costo|compra|purchase|acquisto|10+|m|metre|meter|metro)\b).*\b(price|precio|prezzo|pvp|tarifa|listino)\b/,
    ],
    quantity: [
      /^(quantity|qty|cantidad|cant|quantit.{0,2}|q ?t[a ]?)( (pcs|uds?|pz))?$/,
      /^((in|en) )?stock$|^(existencias?|giacenza|on hand)$/,
      /^(stock|quantity|qty|cantidad|quantita|existencias|giacenza|unidades|uds|pezzi|disponib|availab)/,
    ],
    leadTime: [/^(lead ?time|plazo|temp[io] (di )?consegna|tiempo de entrega)/, /\b(delivery|entrega|consegna)\b/],
    url: [/^(url|link|enlace|collegamento)$/, /^(?!.*\b(image|imagen|immagine|foto)\b).*\b(url|link|enlace|web)\b/],
    source: [/^(source|edition|edici.{0,3}n|edizione)$/],
  },
  required: [["designation"]],
  numeric: ["price", "quantity"],
  exampleHeadings: {
    es: "Designación; SKU; Precio; Cantidad; Plazo; URL",
    en: "Designation, SKU, Price, Quantity, Lead time, URL",
    it: "Designazione; SKU; Prezzo; Quantità; Consegna; URL",
  },
  maxRows: 50_000,
};
