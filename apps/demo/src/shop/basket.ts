import { byId, make } from "../dom.ts";
import type { Text } from "./text.ts";

type QuoteRequest = HTMLElementEventMap["raceway-quote"]["detail"];

function requestCard(request: QuoteRequest, text: Text, remove: () => void): HTMLElement {
  const { part, quantity: sets, billOfMaterials, currency, shareUrl } = request;
  const money = (amount: number): string =>
    amount.toLocaleString(document.documentElement.lang, { style: "currency", currency });
  const lines = billOfMaterials.map(({ description, designation, sku, price, quantity }) =>
    make(
      "div",
      "line",
      make(
        "div",
        "",
        make("b", "", `${sets * quantity} × ${designation}`),
        make("p", "hint", [description, sku].filter(Boolean).join(" · ")),
      ),
      make("span", "", price === undefined ? text.onRequest : money(sets * quantity * price)),
    ),
  );
  const total = billOfMaterials.reduce((sum, { price = 0, quantity }) => sum + sets * quantity * price, 0);
  const link = Object.assign(make("a", "", text.reopen), { href: shareUrl, target: "_blank" });
  const button = Object.assign(make("button", "", text.remove), { onclick: remove });
  return make(
    "article",
    "request",
    make("h3", "", part.designation),
    ...lines,
    total > 0 ? make("p", "line", make("b", "", text.total), make("b", "", money(total))) : "",
    make("p", "line", shareUrl ? link : make("span", ""), button),
  );
}

/** Stands for a shop's own cart: a real one would post each request to its server. */
export class Basket {
  readonly #requests = new Set<QuoteRequest>();
  readonly #dialog = byId<HTMLDialogElement>("basket");
  #text: Text;

  constructor(text: Text) {
    this.#text = text;
    this.#draw();
  }

  set text(text: Text) {
    this.#text = text;
    this.#draw();
  }

  add(request: QuoteRequest): void {
    this.#requests.add(request);
    this.#draw();
    this.open();
  }

  open(): void {
    this.#dialog.showModal();
  }

  #remove(request: QuoteRequest): void {
    this.#requests.delete(request);
    this.#draw();
    this.#dialog.querySelector("button")?.focus();
  }

  #draw(): void {
    const cards = [...this.#requests]
      .reverse()
      .map((request) => requestCard(request, this.#text, () => this.#remove(request)));
    byId("requests").replaceChildren(...(cards.length > 0 ? cards : [make("p", "empty", this.#text.empty)]));
    byId("basket-count").textContent = String(cards.length);
  }
}
