import { html, nothing, type TemplateResult } from "lit";
import { charts } from "../charts/charts.ts";
import { sketch } from "../sketches/sketch.ts";
import type { Reply } from "../state/outcome.ts";
import { catalogueData, errata, notes } from "./catalogue-data.ts";
import { figures } from "./figures.ts";
import { limits } from "./limits.ts";
import type { PartUi } from "./part-ui.ts";

export function section(title: string, content: unknown): TemplateResult | typeof nothing {
  return content ? html`<section class="card stack"><h3>${title}</h3>${content}</section>` : nothing;
}

export function overview(ui: PartUi, reply: Reply): TemplateResult {
  const { p } = ui;
  const data = html`<details class="fold ruled"><summary>${p.catalogueData}</summary>${catalogueData(ui, reply.part)}</details>`;
  return html`${section(p.sketch, html`${sketch(ui, reply.part)}${data}`)} ${section(p.errata, errata(ui, reply))}
  ${section(p.limits, limits(ui, reply))} ${section(p.charts, charts(ui, reply))} ${section(p.figures, figures(ui, reply))}
  ${section(p.notes, notes(ui, reply))}`;
}
