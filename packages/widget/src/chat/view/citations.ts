import { html, nothing, type TemplateResult } from "lit";
import { editionName, pagesText } from "../../base/citation.ts";
import { icon } from "../../base/icon.ts";
import { webUrl } from "../../base/web-url.ts";
import type { ChatController } from "../controller.ts";
import type { Exchange } from "../conversation.ts";
import type { ChatReply } from "../events.ts";
import type { Text } from "../text/en.ts";
import { ICONS } from "./icons.ts";

type Cited = ChatReply["citations"][number];

/** A catalogue's title starts with its maker; a distributor's own document goes by its title. */
function shortName({ source, title }: Cited): string {
  return title.startsWith(`${source.split("-")[0]?.toUpperCase()} `) ? editionName(source) : title;
}

/** Many sections share one range of pages, so the pages alone would make their chips alike. */
function chipPlace({ section }: Cited, pages: string): string {
  return /^\d/.test(section) ? [`§${section}`, pages].filter(Boolean).join(", ") : pages;
}

function card(citation: Cited, t: Text, pages: string): TemplateResult {
  const url = webUrl(citation.url);
  const entry = (term: string, value: string | undefined): unknown =>
    value ? html`<dt>${term}</dt><dd>${value}</dd>` : nothing;
  const isRange = citation.pageBasis === "range" && citation.pages.length > 1;
  return html`<dl>
      ${entry(t.catalogue, citation.title)}
      ${entry(t.section, [citation.section, citation.item].filter(Boolean).join(", "))}
      ${entry(t.page, pages ? (isRange ? t.within(pages) : pages) : t.noPage)}
    </dl>
    ${url && html`<a href=${url} target="_blank" rel="noopener noreferrer">${t.openDocument}${icon(ICONS.next)}</a>`}`;
}

/** Lowers the index of a symbol such as `F_m`. The underscore stays, unseen, so that a copied formula still reads. */
function typeset(text: string): unknown[] {
  return text
    .replace(/(\d) %/g, "$1\u00a0%")
    .split(/(?<=(?:^|[\s(·/])\p{L})_([a-z\d]{1,5})\b/iu)
    .map((piece, at) => (at % 2 === 0 ? piece : html`<sub><span>_</span>${piece}</sub>`));
}

/** The answer as text, with each `[n]` that has a citation as a button. */
export function markedAnswer(chat: ChatController, t: Text, exchange: Exchange): unknown[] {
  const { reply } = exchange;
  return (reply?.answer ?? exchange.text).split(/ ?\[([1-9]\d?)\]/).map((piece, at) => {
    if (at % 2 === 0) return typeset(piece);
    if (!reply) return html`<span class="mark">${piece}</span>`;
    const place = Number(piece) - 1;
    if (!reply.citations[place]) return ` [${piece}]`;
    return html`<button class="mark" aria-label="${t.source} ${piece}" @click=${() => chat.showCitation(exchange, place)}>${piece}</button>`;
  });
}

export function citations(chat: ChatController, t: Text, exchange: Exchange, id: string): unknown {
  const { reply, shown } = exchange;
  if (!reply?.citations.length) return nothing;
  const pagesOf = (citation: Cited): string => pagesText(citation, chat.element.language);
  const open = reply.citations[shown ?? -1];
  return html`<ol class="chips" aria-label=${t.sources}>${reply.citations.map(
    (
      citation,
      place,
    ) => html`<li><button class="chip" part="citation" aria-expanded=${place === shown} aria-controls=${id}
      @click=${() => chat.showCitation(exchange, place === shown ? undefined : place)}>
      <span class="mark">${place + 1}</span> <b>${shortName(citation)}</b> ${chipPlace(citation, pagesOf(citation))}</button></li>`,
  )}</ol>
  <div id=${id} class=${open ? "source" : ""} aria-live="polite">${open && card(open, t, pagesOf(open))}</div>`;
}
