import type { NearMiss, Suggestion } from "@raceway/selector";
import { html, nothing, type TemplateResult } from "lit";
import { labelOf } from "../form/wording.ts";
import type { Ui } from "../host.ts";
import { exact } from "../numbers/write-number.ts";
import { callout } from "../shell/notice.ts";
import type { Sized } from "../state/outcome.ts";
import { lastKey } from "../state/paths.ts";
import { candidate, compareBar, openPart } from "./candidate.ts";
import { brakeCaution } from "./cautions.ts";
import { filters } from "./filters.ts";
import { cite, sizeText } from "./pieces.ts";
import { withheld } from "./problems.ts";
import styles from "./results.css?inline";

/** The selector names a condition to drop by its key in the request; the visitor knows it by its label. */
function worded(ui: Ui, { field, value, message }: Suggestion): string {
  const label = field === "filter.ids" && ui.session.inStockOnly ? ui.t.inStockOnly : labelOf(ui, { path: field });
  return value === null ? message.replace(new RegExp(`\\b${lastKey(field)}\\b(?=.?:)`), `“${label}”`) : message;
}

function advice(ui: Ui, suggestions: Suggestion[]): TemplateResult {
  const { session, t } = ui;
  const apply = ({ field, value }: Suggestion): void => {
    if (field === "filter.ids") session.inStockOnly = false;
    session.set(field, value ?? undefined);
    ui.focusOn("#results-title");
  };
  if (suggestions.length === 0) return callout("warn", t.noSuggestion);
  return html`<div class="card">
    <p>${t.tryThis}</p>
    <ul class="lines">
      ${suggestions.map(
        (suggestion, index) => html`<li><span id="advice-${index}">${worded(ui, suggestion)}</span>
          <button class="button" part="button" aria-describedby="advice-${index}" @click=${() => apply(suggestion)}>${t.apply}</button></li>`,
      )}
    </ul>
  </div>`;
}

function nearMiss(ui: Ui, { part, message }: NearMiss): TemplateResult {
  return html`<li><div>
    <button class="link" data-part=${part.id} @click=${() => openPart(ui, part.id)}>${part.designation}</button>
    <span class="muted">${sizeText(ui, part)}</span>
    <p class="reservation fail">${message}</p>${cite(ui, [part.citation])}
  </div></li>`;
}

function ranking(ui: Ui, { selection, more }: Sized): TemplateResult {
  const { session, t } = ui;
  const { candidates, nearMisses, suggestions } = selection;
  // A ticked part may since have left the list, and must still be reachable.
  const hasHiddenTicks = session.draft.compared.some((id) => !candidates.some(({ part }) => part.id === id));
  const showMore = (): void => {
    session.showMore();
    ui.focusOn(`.candidate:nth-child(${candidates.length + 1}) [data-part]`);
  };
  return html`${
    candidates.length > 0
      ? html`<ol class="stack">${candidates.map((reply, index) => candidate(ui, reply, index))}</ol><p class="hint">${t.barsHelp}</p>`
      : advice(ui, suggestions)
  }
  ${more ? html`<button class="button" part="button" @click=${showMore}>${t.showMore}</button>` : nothing}
  ${nearMisses.length > 0 ? html`<section class="card near-misses"><h3>${candidates.length > 0 ? t.nearMisses : t.closest}</h3><ul class="lines">${nearMisses.map((miss) => nearMiss(ui, miss))}</ul></section>` : nothing}
  ${hasHiddenTicks ? compareBar(ui) : nothing}`;
}

export default function results(ui: Ui): TemplateResult {
  ui.resources.adopt(styles);
  const { t, language } = ui;
  const { sized, problems, draft } = ui.session;
  const found = sized && sized.selection.candidates.length > 0;
  return html`<section class="stack" part="results" aria-labelledby="results-title">
    <div class="heading">
      <h2 id="results-title" tabindex="-1">${problems.length > 0 ? t.fixFirst : sized && !found ? t.nothingFits : t.results}</h2>
      ${found ? html`<p class="muted">${t.considered(exact(sized.selection.considered, language))}</p>` : nothing}
    </div>
    ${draft.example && draft.preset ? callout("info", t.exampleNote(t.presets[draft.preset][0] ?? "")) : nothing}
    ${brakeCaution(ui, sized?.selection.candidates[0])} ${filters(ui)} ${sized ? ranking(ui, sized) : withheld(ui)}
  </section>`;
}
