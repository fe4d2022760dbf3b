import { html, nothing, type TemplateResult } from "lit";
import { icon } from "../../base/icon.ts";
import { choice } from "../form/controls.ts";
import type { Ui, ViewState } from "../host.ts";
import { availability } from "../results/availability.ts";
import { governingLine, reservations } from "../results/candidate.ts";
import { glyph } from "../results/glyph.ts";
import { backButton, cite, summaryText, verdictBadge } from "../results/pieces.ts";
import { withheld } from "../results/problems.ts";
import { ICONS } from "../shell/icons.ts";
import { callout, pending } from "../shell/notice.ts";
import { isScrew, type Reply } from "../state/outcome.ts";
import { quoteForm } from "../take-away/quote.ts";
import { cautions } from "./cautions.ts";
import { type ResultKey, resultText } from "./figures.ts";
import { installation } from "./installation.ts";
import { order } from "./order.ts";
import { overview, section } from "./overview.ts";
import { type PartUi, partUi } from "./part-ui.ts";

const TABS: ViewState["tab"][] = ["overview", "working", "installation", "order"];
const SCREW_HEADLINES: ResultKey[] = ["lifeH", "staticSafety", "motorSpeedRpm", "peakTorqueNm"];
const RING_HEADLINES: ResultKey[] = ["lifeH", "staticSafety", "equivalentLoadN", "permissibleMomentNm"];

function summary(ui: PartUi, reply: Reply): TemplateResult {
  const { p, t, session } = ui;
  const { preset, example } = session.draft;
  return html`<dl class="headlines">
      ${(isScrew(reply) ? SCREW_HEADLINES : RING_HEADLINES).map((key) => html`<div><dt>${p.results[key]}</dt><dd>${resultText(ui, reply, key)}</dd></div>`)}
    </dl>
    ${reservations(reply).map((message) => html`<p class="reservation ${reply.verdict}">${message}</p>`)}
    ${cautions(ui, reply)} ${example && preset ? callout("info", t.exampleNote(t.presets[preset][0] ?? "")) : nothing} ${availability(ui, reply.part)}
    <div class="actions">
      ${quoteForm(ui, reply)}
      <button class="button" part="button" id="show-report" @click=${() => session.show("report", reply.part.id)}>${icon(ICONS.print)}${p.report}</button>
      <button class="button" part="button" id="show-sheet" @click=${() => session.show("sheet", reply.part.id)}>${icon(ICONS.print)}${p.sheet}</button>
    </div>`;
}

function tabContent(ui: PartUi, reply: Reply | undefined): unknown {
  const { tab } = ui.view;
  if (tab === "installation") return installation(ui, reply);
  if (!reply) return nothing;
  if (tab === "working")
    return section(
      ui.p.working,
      ui.resources.use("working", () => import("./working.ts"))?.working(ui, reply) ?? pending(ui),
    );
  return tab === "order" ? order(ui, reply) : overview(ui, reply);
}

export default function partScreen(plainUi: Ui): TemplateResult {
  const ui = partUi(plainUi);
  const { session, view, t } = plainUi;
  const { part } = session;
  if (!ui || !part) return pending(plainUi);
  const reply = session.sized?.chosen;
  const tabs = choice({
    name: "tab",
    legend: ui.p.sections,
    style: "tabs",
    options: TABS.map((value) => ({ value, content: ui.p.tabs[value] })),
    value: view.tab,
    pick: (tab) => {
      view.tab = tab;
      ui.requestUpdate();
    },
  });
  return html`<section class="stack part" part="part-view" aria-labelledby="part-title">
    ${backButton(t.back, () => session.show("results"))}
    <div class="card stack lead">
      <div class="identity">
        ${glyph(part)}
        <div><h2 id="part-title" tabindex="-1">${part.designation}</h2><p class="muted">${summaryText(ui, part)}</p>${cite(ui, [part.citation])}</div>
        <div class="standing">${reply ? html`${verdictBadge(ui, reply.verdict)}${governingLine(ui, reply)}` : nothing}</div>
      </div>
      ${reply ? summary(ui, reply) : withheld(ui)} ${tabs}
    </div>
    ${tabContent(ui, reply)}
  </section>`;
}
