import { html, nothing, type TemplateResult } from "lit";
import { icon } from "../../base/icon.ts";
import type { ChatController } from "../controller.ts";
import type { Text } from "../text/en.ts";
import { composer } from "./composer.ts";
import { announcement, exchangeView } from "./exchange.ts";
import { ICONS } from "./icons.ts";
import { welcome } from "./welcome.ts";

function header(chat: ChatController, t: Text, close?: () => void): TemplateResult {
  const clear = (): void => {
    chat.conversation.clear();
    chat.keepFocus();
  };
  const tool = (label: string, path: string, act: () => void): TemplateResult =>
    html`<button class="button quiet" part="button" aria-label=${label} title=${label} @click=${act}>${icon(path)}</button>`;
  return html`<div class="header" part="header">
    <span class="badge">${icon(ICONS.chat)}</span>
    <div><h2 id="title">${t.title}</h2><p class="muted">${t.subtitle}</p></div>
    ${chat.conversation.exchanges.length > 0 ? tool(t.startAgain, ICONS.fresh, clear) : nothing}
    ${close && tool(t.close, ICONS.close, close)}
  </div>`;
}

/** The log is no live region: a screen reader hears each answer once, whole, from the status. */
function panel(chat: ChatController, t: Text, close?: () => void): TemplateResult {
  const { exchanges } = chat.conversation;
  return html`${header(chat, t, close)}
    <div class="log" role="group" tabindex="0" aria-label=${t.conversation}>
      ${exchanges.length > 0 ? exchanges.map((exchange, place) => exchangeView(chat, t, exchange, place)) : welcome(chat, t)}
    </div>
    <p class="unseen" role="status">${announcement(t, exchanges.at(-1))}</p>
    ${composer(chat, t)}`;
}

export function layout(chat: ChatController, t: Text): TemplateResult {
  const { element } = chat;
  if (element.mode !== "launcher")
    return html`<section class="panel" part="panel" aria-labelledby="title">${panel(chat, t)}</section>`;
  const toggle = (): void => {
    element.open = !element.open;
  };
  const close = (): void => {
    element.open = false;
  };
  return html`<button class="launcher button primary" part="launcher" aria-haspopup="dialog" aria-expanded=${element.open} @click=${toggle}>
      ${icon(element.open ? ICONS.close : ICONS.chat)}<span>${t.title}</span>
    </button>
    <dialog class="panel" part="panel" aria-labelledby="title" @cancel=${close} @keydown=${(event: KeyboardEvent) => event.key === "Escape" && close()}>
      ${panel(chat, t, close)}
    </dialog>`;
}
