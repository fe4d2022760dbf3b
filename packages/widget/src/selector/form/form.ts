import { html, nothing, type TemplateResult } from "lit";
import { icon } from "../../base/icon.ts";
import { mountingDrawing } from "../drawings/mountings.ts";
import type { Ui, ViewState } from "../host.ts";
import { ICONS } from "../shell/icons.ts";
import { callout } from "../shell/notice.ts";
import { describeLoadsBy } from "../state/edits.ts";
import { valueAt } from "../state/paths.ts";
import { choice, filePicker } from "./controls.ts";
import { fieldGrid, problemView } from "./field.ts";
import * as F from "./fields.ts";
import { rowsView } from "./rows.ts";

function step(number: number, title: string, content: unknown): TemplateResult {
  return html`<section class="step"><h3><span aria-hidden="true">${number}</span>${title}</h3>${content}</section>`;
}

function loadsFrom({ session, t }: Ui): TemplateResult {
  const { sized, draft } = session;
  return choice({
    name: "loads-from",
    legend: t.steps.loads,
    style: "segments",
    options: [
      { value: "machine", content: t.fromMachine },
      { value: "loads", content: draft.family === "ball-screw" ? t.fromTable : t.fromLoads },
    ],
    value: draft.loadsFrom,
    pick: (value) => session.edit(() => describeLoadsBy(draft, value, sized?.chosen ?? sized?.selection.candidates[0])),
  });
}

function importOutcome({ t }: Ui, { accepted, remarks }: NonNullable<ViewState["imported"]>): TemplateResult {
  const list = remarks.length > 0 ? html`<ul>${remarks.map((remark) => html`<li>${remark}</li>`)}</ul>` : nothing;
  return callout(
    accepted ? (remarks.length > 0 ? "warn" : "pass") : "fail",
    html`<p>${accepted ? t.imported : t.importRefused}</p>${list}`,
  );
}

function loadTable(ui: Ui): TemplateResult {
  const { t, view } = ui;
  const take = (file: File): Promise<void> =>
    import("./import-load-table.ts").then(
      ({ importLoadTable }) => importLoadTable(ui, file),
      () => ui.notify({ tone: "fail", text: t.loadFailed }),
    );
  return html`${rowsView(ui, F.PHASES)}
    <p class="hint">${t.phasesHelp}</p>
    ${filePicker(html`${icon(ICONS.upload)}${t.importTable}`, ".csv,.tsv,.txt,text/csv", take)}
    <div role="alert">${view.imported ? importOutcome(ui, view.imported) : nothing}</div>
    ${fieldGrid(ui, F.BESIDE_PHASES)}`;
}

function screwSteps(ui: Ui): TemplateResult {
  const { session, t } = ui;
  const mountings = choice({
    name: "mounting",
    legend: t.fields.mounting,
    style: "pictures",
    options: F.MOUNTINGS.map((value) => ({ value, content: html`${mountingDrawing(value)}${t.options[value]}` })),
    value: valueAt(session.draft.values, F.MOUNTING.path),
    pick: (value) => session.set(F.MOUNTING.path, value),
  });
  return html`${step(1, t.steps.loads, html`${loadsFrom(ui)}${session.draft.loadsFrom === "machine" ? fieldGrid(ui, F.MOTION) : loadTable(ui)}`)}
  ${step(2, t.steps.mounting, html`${mountings}${problemView(ui, F.MOUNTING)}${fieldGrid(ui, [F.LENGTH, F.LIFE])}`)}`;
}

function ringSteps(ui: Ui): TemplateResult {
  const { session, t } = ui;
  const loads =
    session.draft.loadsFrom === "machine"
      ? html`${fieldGrid(ui, [{ ...F.TABLE_ORIENTATION, label: t.tableTop }])}${rowsView(ui, F.MASSES)}${rowsView(ui, F.FORCES)}<p class="hint">${t.massesHelp}</p>`
      : fieldGrid(ui, F.RING_LOADS);
  const turning = choice({
    name: "turning",
    legend: t.steps.turning,
    style: "segments",
    options: (["rotates", "swings"] as const).map((value) => ({ value, content: t[value] })),
    value: session.draft.turning,
    pick: (value) => session.edit((draft) => Object.assign(draft, { turning: value, example: false })),
  });
  return html`${step(1, t.steps.loads, html`${loadsFrom(ui)}${loads}`)}
  ${step(2, t.steps.turning, html`${turning}${fieldGrid(ui, [...F.TURNING, F.LIFE, F.STATIC_SAFETY])}`)}`;
}

function advanced(ui: Ui): TemplateResult {
  const { session, t } = ui;
  const groups = F.ADVANCED[session.draft.family];
  const { application } = session.draft.values;
  const given = groups
    .flatMap(([, fields]) => fields)
    .filter(({ path }) => valueAt({ application }, path) !== undefined).length;
  const hidesProblem = groups.some(([, fields]) =>
    fields.some(({ path }) => session.problems.some((problem) => problem.path === path)),
  );
  return html`<details class="fold">
    <summary>${t.advanced}${given > 0 ? html`<span class="count ${hidesProblem ? "fail" : ""}">${given}</span>` : nothing}</summary>
    ${groups.map(([id, fields]) => html`<h4 class="eyebrow">${t.groups[id]}</h4>${fieldGrid(ui, fields)}`)}
  </details>`;
}

/** On a phone the results are below the form, so the first of them is also shown above it. */
function dock(ui: Ui): TemplateResult {
  const { sized, problems } = ui.session;
  const best = sized?.selection.candidates[0];
  const state = problems.length > 0 ? ui.t.fixFirst : sized ? ui.t.nothingFits : ui.t.loading;
  return html`<button class="dock" @click=${() => ui.focusOn("#results-title")}>
    <span>${best ? html`<small>${ui.t.smallest}</small> <b>${best.part.designation}</b>` : state}</span>
    <span>${ui.t.seeResults}${icon(ICONS.down)}</span>
  </button>`;
}

export function form(ui: Ui): TemplateResult {
  const { session, t } = ui;
  return html`<div class="form card" part="form" role="group" aria-labelledby="form-title">
    <h2 id="form-title">${t.application}${session.draft.example ? html`<span class="tag">${t.example}</span>` : nothing}</h2>
    ${session.screen === "results" ? dock(ui) : nothing}
    ${session.draft.family === "ball-screw" ? screwSteps(ui) : ringSteps(ui)} ${advanced(ui)}
  </div>`;
}
