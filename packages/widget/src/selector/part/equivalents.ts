import type { Nut } from "@raceway/catalog";
import { equivalentNuts } from "@raceway/catalog/codes";
import { html, type TemplateResult } from "lit";
import { availability } from "../results/availability.ts";
import { openPart } from "../results/candidate.ts";
import { cite } from "../results/pieces.ts";
import { cellText } from "./catalogue-data.ts";
import type { PartUi } from "./part-ui.ts";

const SHOWN_AT_FIRST = 4;

/** Nuts that bolt into the same seat, with what differs. */
export function equivalents(ui: PartUi, nut: Nut): TemplateResult {
  const { p, language, shop } = ui;
  const {
    equivalents: matching,
    unconfirmed,
    notice,
  } = equivalentNuts(nut, { lang: language, ...(shop.makers && { makers: shop.makers }) });
  const lines = [...matching, ...unconfirmed].map(({ part, differences, unknown }, index) => {
    const changes = differences.map(
      ({ key, label }) => `${label}: ${cellText(ui, nut, key)} → ${cellText(ui, part, key)}`,
    );
    return html`<li><div>
      <button class="link" @click=${() => openPart(ui, part.id)}>${part.designation}</button> ${cite(ui, [part.citation])}
      ${index >= matching.length ? html`<p class="reservation warn">${p.unconfirmed}: ${unknown.map(({ label }) => label).join(", ")}</p>` : ""}
      <p class="muted">${changes.join(" · ") || p.noDifference}</p>${availability(ui, part)}
    </div></li>`;
  });
  if (lines.length === 0) return html`<p class="muted">${p.noEquivalents}</p>`;
  const rest = lines.slice(SHOWN_AT_FIRST);
  return html`<p class="reservation info">${notice}</p>
    <ul class="lines">${lines.slice(0, SHOWN_AT_FIRST)}</ul>
    ${rest.length > 0 ? html`<details class="fold ruled"><summary>${ui.t.showMore}<span class="count">${rest.length}</span></summary><ul class="lines">${rest}</ul></details>` : ""}`;
}
