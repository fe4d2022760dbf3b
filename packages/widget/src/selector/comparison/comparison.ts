import { html, nothing, type TemplateResult } from "lit";
import { editionName } from "../../base/citation.ts";
import type { Ui } from "../host.ts";
import { cellText } from "../part/catalogue-data.ts";
import { type ResultKey, resultText } from "../part/figures.ts";
import { type PartUi, partUi } from "../part/part-ui.ts";
import { availability } from "../results/availability.ts";
import { openPart } from "../results/candidate.ts";
import { backButton, bar, cite, marginOf, verdictBadge } from "../results/pieces.ts";
import { withheld } from "../results/problems.ts";
import { pending } from "../shell/notice.ts";
import type { Reply } from "../state/outcome.ts";

import styles from "./comparison.css?inline";

const RESULTS: ResultKey[] = [
  "lifeH",
  "staticSafety",
  "permissibleMomentNm",
  "motorSpeedRpm",
  "peakTorqueNm",
  "rmsTorqueNm",
  "leadErrorUm",
  "axialPlayMm",
  "totalStiffnessNPerUm",
  "totalLengthMm",
];
const COLUMNS = [
  "process",
  "nutForm",
  "nutArrangement",
  "nominalDiameterMm",
  "leadMm",
  "boreMm",
  "outerDiameterMm",
  "widthMm",
  "dynamicRatingN",
  "staticRatingN",
  "nutDiameterMm",
  "nutLengthMm",
  "flangeDiameterMm",
  "boltCircleMm",
  "massKg",
];

function table(ui: PartUi, replies: Reply[]): TemplateResult {
  const { p, t } = ui;
  const row = (label: string | undefined, cell: (reply: Reply) => unknown): TemplateResult | typeof nothing => {
    const cells = replies.map(cell);
    if (cells.every((text) => text === "–")) return nothing;
    const same = cells.every((text) => text === cells[0]);
    return html`<tr class=${same ? "same" : ""}><th scope="row">${label}</th>${cells.map((content) => html`<td>${content}</td>`)}</tr>`;
  };
  const group = (title: string, rows: unknown[]): TemplateResult =>
    html`<tbody><tr><th class="eyebrow" scope="rowgroup" colspan=${replies.length + 1}>${title}</th></tr>${rows}</tbody>`;
  const checks = new Map(
    replies.flatMap((reply) =>
      reply.checks
        .filter(({ margin, status }) => margin !== null || status !== "pass")
        .map(({ id, label }) => [id, label]),
    ),
  );
  const margin = (reply: Reply, id: string): unknown => {
    const check = reply.checks.find((known) => known.id === id);
    return check
      ? html`<span class=${id === reply.governing ? "governs" : ""}>${marginOf(ui, check)}</span>${bar(check)}`
      : "–";
  };
  return html`<table class="side-by-side">
    <thead><tr><td></td>${replies.map(({ part }) => html`<th scope="col"><button class="link" @click=${() => openPart(ui, part.id)}>${part.designation}</button><div class="muted">${editionName(part.source)}</div></th>`)}</tr></thead>
    <tbody>
      ${row(p.verdict, ({ verdict }) => verdictBadge(ui, verdict))}
      ${row(t.governing, ({ checks: own, governing }) => own.find(({ id }) => id === governing)?.label ?? "–")}
      ${ui.shop.stock ? row(p.availability, ({ part }) => availability(ui, part)) : nothing}
    </tbody>
    ${group(
      p.margin,
      [...checks].map(([id, label]) => row(label, (reply) => margin(reply, id))),
    )}
    ${group(
      p.figures,
      RESULTS.map((key) => row(p.results[key], (reply) => (key in reply.results ? resultText(ui, reply, key) : "–"))),
    )}
    ${group(t.fields.source, [...COLUMNS.map((key) => row(p.columns[key], ({ part }) => cellText(ui, part, key))), row(p.source, ({ part }) => cite(ui, [part.citation]))])}
  </table>`;
}

export default function comparison(plainUi: Ui): TemplateResult {
  const ui = partUi(plainUi);
  if (!ui) return pending(plainUi);
  ui.resources.adopt(styles);
  const replies = ui.session.sized?.compared;
  return html`<section class="stack" part="comparison">
    ${backButton(ui.t.back, () => ui.session.show("results"))}
    <h2 id="comparison-title" tabindex="-1">${ui.p.comparison}</h2>
    ${replies ? html`<div class="card scrolls" tabindex="0" role="region" aria-labelledby="comparison-title">${table(ui, replies)}</div>` : withheld(ui)}
  </section>`;
}
