import type { Citation } from "@raceway/core";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { editionName } from "../../base/citation.ts";
import { icon } from "../../base/icon.ts";
import type { Ui } from "../host.ts";
import { cautions } from "../part/cautions.ts";
import { pairs } from "../part/figures.ts";
import { type PartUi, partUi } from "../part/part-ui.ts";
import { backButton, summaryText, verdictBadge } from "../results/pieces.ts";
import { withheld } from "../results/problems.ts";
import { ICONS } from "../shell/icons.ts";
import { callout, pending } from "../shell/notice.ts";
import type { Reply } from "../state/outcome.ts";
import styles from "./paper.css?inline";
import { printAlone } from "./print.ts";

export interface Contents {
  body: unknown;
  citations: readonly Citation[];
  signedBy: string;
}

export function chapter(title: string, content: unknown): TemplateResult | typeof nothing {
  return content ? html`<section class="chapter"><h3>${title}</h3>${content}</section>` : nothing;
}

function paper(
  ui: PartUi,
  kind: "report" | "sheet",
  reply: Reply,
  { body, citations, signedBy }: Contents,
): TemplateResult {
  const { p, t, language } = ui;
  const { name, example } = ui.session.draft;
  const sources = new Map(citations.map(({ source, title }) => [source, title]));
  const cell = (label: string, value: unknown): TemplateResult => html`<div><dt>${label}</dt><dd>${value}</dd></div>`;
  return html`<article class="paper" part="report">
    <div class="title">
      <h2 id="${kind}-title" tabindex="-1"><span class="eyebrow">${p[kind]}</span> ${reply.part.designation}</h2>
      <p class="muted">${summaryText(ui, reply.part)}</p>
    </div>
    <dl class="title-block">
      ${cell(p.project, name.trim() || "–")} ${cell(p.orderCode, reply.orderCode ?? "–")}
      ${cell(p.date, new Date().toLocaleDateString(language === "en" ? "en-GB" : language, { dateStyle: "medium" }))} ${cell(p.verdict, verdictBadge(ui, reply.verdict))}
    </dl>
    ${example ? callout("warn", p.exampleWarning) : nothing}
    ${cautions(ui, reply)} ${body}
    ${chapter(p.sources, pairs([...sources].map(([source, title]) => [editionName(source), title])))}
    <div class="closing">
      <p class="muted">${t.disclaimer}</p>
      <div class="signatures"><p>${signedBy}</p><p>${p.checkedBy}</p><p>${p.date}</p></div>
    </div>
  </article>`;
}

/** A document about the chosen part, shown as the page that it prints to. */
export function documentScreen(
  plainUi: Ui,
  kind: "report" | "sheet",
  contentsOf: (ui: PartUi, reply: Reply) => Contents | undefined,
): TemplateResult {
  const ui = partUi(plainUi);
  plainUi.resources.adopt(styles);
  if (!ui) return pending(plainUi);
  const { session, p } = ui;
  const reply = session.sized?.chosen;
  const contents = reply && contentsOf(ui, reply);
  const back = (): void => {
    session.show("part", session.draft.part);
    ui.focusOn(`#show-${kind}`, "#part-title");
  };
  const rename = (event: Event): void =>
    session.edit((draft) => {
      draft.name = (event.target as HTMLInputElement).value;
    });
  const print = (): void =>
    printAlone(
      ui.element.shadowRoot?.querySelector(".paper") as HTMLElement,
      `${p[kind]} ${reply?.part.designation}`,
      ui.language,
    );
  return html`<div class="stack document">
    <div class="actions">
      ${backButton(p.backToPart, back)}
      <div class="box"><input maxlength="120" aria-label=${p.project} placeholder=${p.project} .value=${live(session.draft.name)} @input=${rename} /></div>
      <button class="button primary" part="button" ?disabled=${!contents} @click=${print}>${icon(ICONS.print)}${p.print}</button>
    </div>
    ${reply && contents ? paper(ui, kind, reply, contents) : withheld(ui)}
  </div>`;
}
