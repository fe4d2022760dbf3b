import type { Check } from "@raceway/selector";
import { html, nothing, type TemplateResult } from "lit";
import { icon } from "../../base/icon.ts";
import { bar, cite, marginOf } from "../results/pieces.ts";
import { ICONS } from "../shell/icons.ts";
import type { Reply } from "../state/outcome.ts";
import { figureText } from "./figures.ts";
import type { PartUi } from "./part-ui.ts";

function row(ui: PartUi, check: Check, governs: boolean): TemplateResult {
  const { label, status, value, limit, bound, unit, message, citations, limits, estimated } = check;
  const figure = (number: number | null): string => figureText(ui, number, unit);
  return html`<li class=${status}>
    <div class="name">
      ${icon(ICONS[status])}<b>${label}</b><span class="unseen">: ${ui.p.statuses[status]}</span>
      ${governs ? html`<span class="tag">${ui.t.governing}</span>` : nothing}
    </div>
    <p class="against">
      ${value === null && status === "pass" ? ui.t.unlimited : figure(value)}
      <span class="muted">${limit === null ? "" : `${bound === "min" ? "≥" : "≤"}\u00a0${figure(limit)}`}${estimated ? ` (${ui.t.estimated})` : ""}</span>
    </p>
    <div class="margin"><b>${marginOf(ui, check)}</b>${bar(check)}</div>
    <div class="why">
      ${message && html`<p>${message}</p>`}
      ${limits ? limits.map((edition) => html`<p><span class="muted">${ui.p.editionLimit}: ${figure(edition.value)}</span> ${cite(ui, edition.citations)}</p>`) : cite(ui, citations)}
    </div>
  </li>`;
}

/** Each check with its value, limit, margin and source. */
export function limits(ui: PartUi, { checks, governing }: Reply): TemplateResult {
  return html`<ul class="limits">${checks.map((check) => row(ui, check, check.id === governing))}</ul>`;
}
