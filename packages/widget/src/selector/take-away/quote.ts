import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { chosenPartOf, type QuoteLine, type QuoteRequest } from "../events.ts";
import type { Ui } from "../host.ts";
import type { PartUi } from "../part/part-ui.ts";
import { designOf } from "../state/draft.ts";
import type { Reply } from "../state/outcome.ts";
import { linkTo } from "./designs.ts";

export function quoteLines({ shop }: Ui, { billOfMaterials }: Reply): QuoteLine[] {
  return billOfMaterials.map(({ citations: _citations, ...line }) => {
    const { sku, price } = shop.stock?.listingOf({ id: line.partId, designation: line.designation }) ?? {};
    return { ...line, ...(sku !== undefined && { sku }), ...(price !== undefined && { price }) };
  });
}

function asText({ p }: PartUi, { design, quantity, billOfMaterials, shareUrl }: QuoteRequest): string {
  const lines = billOfMaterials.map(
    (line) =>
      `${line.quantity * quantity} × ${line.designation} (${[line.description, line.sku].filter(Boolean).join(", ")})`,
  );
  return [[p.quoteTitle, design.name].filter(Boolean).join(": "), ...lines, shareUrl].join("\n");
}

async function requestQuote(ui: PartUi, reply: Reply): Promise<void> {
  const design = designOf(ui.session.draft);
  const request: QuoteRequest = {
    design,
    shareUrl: await linkTo(ui, design).catch(() => null),
    part: chosenPartOf(reply.part),
    orderCode: reply.orderCode,
    verdict: reply.verdict,
    quantity: Number(ui.view.quantity),
    billOfMaterials: quoteLines(ui, reply),
    currency: ui.shop.currency,
  };
  const text = asText(ui, request);
  if (ui.requestQuote(request)) ui.notify({ tone: "pass", text: ui.p.quoteReady, copyable: text });
  // The shop may have moved the focus to its own form, so this is only announced.
  else ui.view.quoted = reply;
  ui.requestUpdate();
}

export function quoteForm(ui: PartUi, reply: Reply): TemplateResult {
  const { view, p } = ui;
  const valid = /^\s*[1-9]\d{0,3}\s*$/.test(view.quantity);
  const typed = (event: Event): void => {
    view.quantity = (event.target as HTMLInputElement).value;
    view.quoted = undefined;
    ui.requestUpdate();
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    if (valid) void requestQuote(ui, reply);
    else ui.focusOn("#quantity");
  };
  return html`<form class="quote" @submit=${submit}>
    <label class="box"><input id="quantity" inputmode="numeric" autocomplete="off" aria-invalid=${!valid} aria-describedby="quantity-note" .value=${live(view.quantity)} @input=${typed} /><span>${p.sets}</span></label>
    <button class="button primary" part="button quote-button">${p.requestQuote}</button>
    ${valid ? nothing : html`<p class="problem" id="quantity-note">${p.setsProblem}</p>`}
    <p class="taken" role="status">${view.quoted === reply ? p.quoteTaken : nothing}</p>
  </form>`;
}
