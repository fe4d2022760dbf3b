import { html, nothing, type TemplateResult } from "lit";
import { icon } from "../../base/icon.ts";
import { ICONS } from "../shell/icons.ts";
import { pending } from "../shell/notice.ts";
import { isScrew, type Reply } from "../state/outcome.ts";
import { saveBill } from "../take-away/bill-file.ts";
import { copy } from "../take-away/transfer.ts";
import { bill } from "./bill.ts";
import type { PartUi } from "./part-ui.ts";

function orderCode(ui: PartUi, code: string | null): TemplateResult {
  if (!code) return html`<p class="muted">${ui.p.noOrderCode}</p>`;
  const copyCode = async (): Promise<void> => {
    if (await copy(code)) ui.view.copied = code;
    else ui.notify({ tone: "info", text: ui.p.orderCode, copyable: code });
    ui.requestUpdate();
  };
  const copied = ui.view.copied === code;
  return html`<div class="order-code"><code>${code}</code><button class="button quiet" part="button" @click=${copyCode}>${icon(copied ? ICONS.pass : ICONS.copy)}<span aria-live="polite">${copied ? ui.p.copied : ui.p.copy}</span></button></div>`;
}

export function order(ui: PartUi, reply: Reply): TemplateResult {
  const { p } = ui;
  const equivalents =
    isScrew(reply) &&
    (ui.resources.use("equivalents", () => import("./equivalents.ts"))?.equivalents(ui, reply.part) ?? pending(ui));
  return html`<section class="card stack">
      <h3>${p.orderCode}</h3>${orderCode(ui, reply.orderCode)}
      <h3>${p.bill}</h3>${bill(ui, reply, true)}
      ${ui.shop.stock && isScrew(reply) ? html`<p class="hint">${p.priceNote}</p>` : nothing}
      <button class="button back" part="button" @click=${() => saveBill(ui, reply)}>${icon(ICONS.save)}${p.billCsv}</button>
    </section>
    ${equivalents ? html`<section class="card stack"><h3>${p.equivalents}</h3>${equivalents}</section>` : nothing}`;
}
