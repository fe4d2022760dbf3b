import type { Listing } from "@raceway/selector/stock";
import { html, nothing, type TemplateResult } from "lit";
import { webUrl } from "../../base/web-url.ts";
import type { Ui } from "../host.ts";
import { exact } from "../numbers/write-number.ts";

/** Making a format costs far more than using it, and every keystroke writes each price again. */
const priceFormats: Record<string, Intl.NumberFormat> = {};

export function priceText({ language, shop: { currency } }: Ui, price: number): string {
  const key = language + currency;
  priceFormats[key] ??= new Intl.NumberFormat(language, { style: "currency", currency });
  return priceFormats[key].format(price);
}

function stockText({ t, language }: Ui, { inStock, quantity }: Listing): string | undefined {
  if (inStock === undefined) return undefined;
  return inStock ? (quantity ? t.inStock(exact(quantity, language)) : t.available) : t.outOfStock;
}

/** Price and stock of a listed item. Nothing at all where the distributor has given no stock list. */
export function availability(
  ui: Ui,
  item: { id?: string | undefined; designation: string },
): TemplateResult | typeof nothing {
  const { t, shop } = ui;
  if (!shop.stock) return nothing;
  const listing = shop.stock.listingOf(item);
  if (!listing) return html`<span class="offer muted">${t.onRequest}</span>`;
  const { price, leadTime, sku } = listing;
  const url = webUrl(listing.url);
  const stock = stockText(ui, listing);
  return html`<span class="offer">
    ${price === undefined ? html`<span>${t.onRequest}</span>` : html`<b>${priceText(ui, price)}</b>`}
    ${stock && html`<span class="stock ${listing.inStock ? "pass" : "unknown"}">${stock}</span>`}
    ${leadTime && html`<span>${t.leadTime}: ${/^\d+$/.test(leadTime) ? t.days(leadTime) : leadTime}</span>`}
    ${url ? html`<a href=${url} target="_blank" rel="noopener noreferrer">${sku ?? t.inShop}</a>` : sku && html`<span>${sku}</span>`}
  </span>`;
}
