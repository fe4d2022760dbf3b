import { html, nothing, type TemplateResult } from "lit";
import { icon } from "../../base/icon.ts";
import type { ChatController } from "../controller.ts";
import type { Exchange } from "../conversation.ts";
import type { Text } from "../text/en.ts";
import { citations, markedAnswer } from "./citations.ts";
import { ICONS } from "./icons.ts";

export function announcement(t: Text, exchange: Exchange | undefined): string {
  if (exchange?.designRefused) return t.designRefused;
  if (exchange?.failure) return t.failures[exchange.failure.kind];
  return exchange ? (exchange.reply?.answer ?? t.searching) : "";
}

function failed(chat: ChatController, t: Text, exchange: Exchange): unknown {
  const { conversation } = chat;
  const { failure } = exchange;
  const { waitS } = conversation;
  if (!failure) return nothing;
  const retry = (): void => {
    conversation.retry();
    chat.keepFocus();
  };
  return html`<div class="failure ${failure.kind}">
    <p>${t.failures[failure.kind]}</p>
    ${"detail" in failure ? html`<p class="muted" lang="en">${failure.detail}</p>` : nothing}
    ${
      exchange === conversation.exchanges.at(-1)
        ? html`<button class="button" part="button" ?disabled=${waitS > 0} @click=${retry}>${icon(ICONS.again)}${waitS > 0 ? t.retryIn(waitS) : t.retry}</button>`
        : nothing
    }
  </div>`;
}

function designButton(chat: ChatController, t: Text, exchange: Exchange): unknown {
  if (!exchange.reply?.design || !chat.selector) return nothing;
  if (exchange.designRefused) return html`<p class="muted">${t.designRefused}</p>`;
  return html`<button class="button primary" part="button" @click=${() => chat.openDesign(exchange)}>${t.openDesign}${icon(ICONS.next)}</button>`;
}

function answer(chat: ChatController, t: Text, exchange: Exchange, place: number): TemplateResult {
  const { reply, text } = exchange;
  if (!reply && !text) return html`<p class="searching muted"><i></i><i></i><i></i>${t.searching}</p>`;
  const origin = reply?.fallback ? t.withoutModel : reply?.driver === "model" ? t.byModel : undefined;
  return html`<div class="answer" part="answer" aria-busy=${!reply}>
    ${reply?.status === "not-covered" ? html`<p class="tag">${t.notCovered}</p>` : nothing}
    <p class="text" lang=${reply?.lang ?? nothing}>${markedAnswer(chat, t, exchange)}</p>
    ${citations(chat, t, exchange, `source-${place}`)}
    ${designButton(chat, t, exchange)}
    ${origin && html`<p class="muted">${origin}</p>`}
  </div>`;
}

export function exchangeView(chat: ChatController, t: Text, exchange: Exchange, place: number): TemplateResult {
  return html`<div class="exchange">
    <h3 class="question" part="question">${exchange.question}</h3>
    ${exchange.failure ? failed(chat, t, exchange) : answer(chat, t, exchange, place)}
  </div>`;
}
