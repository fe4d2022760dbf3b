import { html, nothing, type TemplateResult } from "lit";
import { charts } from "../charts/charts.ts";
import { FORCES, fieldAt, MASSES, PHASES, type Rows } from "../form/fields.ts";
import { labelOf, valueText } from "../form/wording.ts";
import type { Ui } from "../host.ts";
import { unitOf } from "../numbers/units.ts";
import { bill } from "../part/bill.ts";
import { catalogueData, errata, notes } from "../part/catalogue-data.ts";
import { figures, figureText, pairs, type Row } from "../part/figures.ts";
import { findingList, isOpen } from "../part/findings.ts";
import { limits } from "../part/limits.ts";
import type { PartUi } from "../part/part-ui.ts";
import { working } from "../part/working.ts";
import { sketch } from "../sketches/sketch.ts";
import { designOf } from "../state/draft.ts";
import { isScrew, type Reply } from "../state/outcome.ts";
import { isWithin, leavesOf, valueAt } from "../state/paths.ts";
import { type Contents, chapter, documentScreen } from "./paper.ts";

const LISTS: Rows[] = [PHASES, MASSES, FORCES];

function listTable(
  ui: PartUi,
  { kind, columns }: Rows,
  rows: unknown,
  computed: boolean,
): TemplateResult | typeof nothing {
  if (!Array.isArray(rows) || rows.length === 0) return nothing;
  const cell = (path: string, value: number | undefined): string =>
    value === undefined ? "–" : computed ? figureText(ui, value, unitOf(path)) : valueText(ui, { path }, value);
  return html`<table class="list">
    <thead><tr><th scope="col">${ui.t.rows[kind].one}</th>${columns.map((column) => html`<th scope="col">${labelOf(ui, column)}</th>`)}</tr></thead>
    <tbody>${rows.map((row, index) => html`<tr><td>${index + 1}</td>${columns.map(({ path }) => html`<td>${cell(path, row[path])}</td>`)}</tr>`)}</tbody>
  </table>`;
}

function inputs(ui: PartUi, reply: Reply): TemplateResult {
  const design = designOf(ui.session.draft);
  const plain = leavesOf(design.application, "application").filter(
    ([path]) => !LISTS.some((list) => isWithin(path, list.path)),
  );
  const rows = plain.map(([path, value]): Row => [labelOf(ui, fieldAt(path)), valueText(ui, fieldAt(path), value)]);
  return html`<div class="data">${pairs(rows)}</div>
    ${LISTS.map((list) => listTable(ui, list, valueAt(design, list.path), false))} ${isScrew(reply) ? listTable(ui, PHASES, reply.phases, true) : nothing}
    <h4 class="eyebrow">${ui.t.assumptions}</h4>
    <ul class="remarks data">${reply.assumptions.map(({ message }) => html`<li>${message}</li>`)}</ul>`;
}

function contents(ui: PartUi, reply: Reply): Contents {
  const { p } = ui;
  const { part, findings } = reply;
  const open = findings.filter(isOpen).length;
  const review = html`${findingList(
    ui,
    findings.filter((finding) => !isOpen(finding)),
  )}${open > 0 ? html`<p class="muted">${p.rulesOpen}: ${open}</p>` : nothing}`;
  const cited = [reply.checks, reply.working, findings, reply.notes, reply.billOfMaterials]
    .flat()
    .flatMap(({ citations }) => citations);
  return {
    body: [
      chapter(p.inputs, inputs(ui, reply)),
      chapter(p.limits, limits(ui, reply)),
      chapter(p.part, html`${sketch(ui, part)}${catalogueData(ui, part)}`),
      chapter(p.errata, errata(ui, reply)),
      chapter(p.figures, figures(ui, reply)),
      chapter(p.charts, charts(ui, reply)),
      chapter(p.working, working(ui, reply)),
      chapter(p.findings, review),
      chapter(p.notes, notes(ui, reply)),
      chapter(p.bill, bill(ui, reply, false)),
    ],
    citations: [part.citation, ...cited],
    signedBy: p.preparedBy,
  };
}

export default function report(ui: Ui): TemplateResult {
  return documentScreen(ui, "report", contents);
}
