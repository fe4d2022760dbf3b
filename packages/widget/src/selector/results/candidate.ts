import type { Check } from "@raceway/selector";
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { editionName } from "../../base/citation.ts";
import { icon } from "../../base/icon.ts";
import type { Ui } from "../host.ts";
import { ICONS } from "../shell/icons.ts";
import type { Reply } from "../state/outcome.ts";
import { availability } from "./availability.ts";
import { glyph } from "./glyph.ts";
import { bar, cite, marginOf, summaryText, verdictBadge } from "./pieces.ts";

const MOST_COMPARED = 4;

export function openPart(ui: Ui, id: string): void {
  ui.view.tab = "overview";
  ui.session.show("part", id);
}

/** Why a verdict is less than a pass. */
export function reservations({ checks, findings }: Reply): string[] {
  const counted = findings.filter(
    ({ status, waiting }) => status === "fail" || status === "warn" || (status === "unknown" && !waiting),
  );
  const explained = checks.filter(({ status, message }) => status !== "pass" && message);
  return [
    ...explained.map(({ label, message }) => `${label}: ${message}`),
    ...counted.map(({ distributor, message }) => (distributor ? `${distributor}: ${message}` : message)),
  ];
}

export function governingLine(ui: Ui, { checks, governing }: Reply): TemplateResult | typeof nothing {
  const check = checks.find(({ id }) => id === governing);
  return check
    ? html`<p class="governing"><span>${ui.t.governing}:</span> <b>${check.label}, ${marginOf(ui, check)}</b></p>`
    : nothing;
}

function meter(ui: Ui, check: Check, governs: boolean): TemplateResult {
  return html`<li class=${governs ? "governs" : ""}><span>${check.label}</span> <b>${marginOf(ui, check)}</b>${bar(check)}</li>`;
}

export function compareBar(ui: Ui): TemplateResult {
  const { session, t } = ui;
  const count = session.draft.compared.length;
  const clear = (): void => {
    session.edit((draft) => draft.compared.splice(0));
    ui.focusOn("#results-title");
  };
  return html`<div class="compare-bar">
    ${count < 2 ? html`<span class="muted">${t.compareHint}</span>` : html`<button class="button primary" part="button" @click=${() => session.show("comparison")}>${t.compareCount(count)}</button>`}
    <button class="button quiet" @click=${clear}>${t.clear}</button>
  </div>`;
}

export function candidate(ui: Ui, reply: Reply, index: number): TemplateResult {
  const { session, t } = ui;
  const { part, checks, governing, verdict } = reply;
  const { compared } = session.draft;
  const isCompared = compared.includes(part.id);
  const toggle = (): void =>
    session.edit((draft) => {
      draft.compared = isCompared ? compared.filter((id) => id !== part.id) : [...compared, part.id];
    });
  // Two editions may print one designation, with figures that need not agree.
  const hasTwin = session.sized?.selection.candidates.some(
    ({ part: other }) => other.designation === part.designation && other.source !== part.source,
  );
  const [reservation, ...others] = reservations(reply);
  return html`<li class="card candidate" part="candidate">
    <div class="identity">
      ${glyph(part)}
      <div>
        <p class="eyebrow">${index + 1}${index === 0 ? ` · ${t.smallest}` : ""} ${hasTwin ? html`<span class="tag">${t.fields.source} ${editionName(part.source)}</span>` : nothing}</p>
        <h3>${part.designation}</h3>
        <p class="muted">${summaryText(ui, part)}</p>
      </div>
      <div class="standing">${verdictBadge(ui, verdict)}${governingLine(ui, reply)}</div>
    </div>
    <ul class="meters">${checks.filter(({ margin, status }) => margin !== null || status !== "pass").map((check) => meter(ui, check, check.id === governing))}</ul>
    ${reservation ? html`<p class="reservation ${verdict}">${reservation}${others.length > 0 ? ` (+${others.length})` : ""}</p>` : nothing}
    ${availability(ui, part)}
    <div class="foot">
      <p>${cite(ui, [part.citation])} ${part.errata.length > 0 ? html`<span class="badge warn">${t.hasErratum}</span>` : nothing}</p>
      <label class="tick">
        <input type="checkbox" .checked=${live(isCompared)} ?disabled=${!isCompared && compared.length >= MOST_COMPARED} @change=${toggle} />
        ${t.compare}<span class="unseen"> ${part.designation}</span>
      </label>
      <button class="button ${index === 0 ? "primary" : ""}" part="button" data-part=${part.id} @click=${() => openPart(ui, part.id)}>
        ${t.details}<span class="unseen"> ${part.designation}</span>${icon(ICONS.next)}
      </button>
    </div>
    ${isCompared ? compareBar(ui) : nothing}
  </li>`;
}
