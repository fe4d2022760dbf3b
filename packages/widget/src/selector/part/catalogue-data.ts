import type { Cell, Erratum, Nut, Ring } from "@raceway/catalog";
import { html, type TemplateResult } from "lit";
import { valueText, wordFor } from "../form/wording.ts";
import { exact, withUnit } from "../numbers/write-number.ts";
import { cite } from "../results/pieces.ts";
import { callout } from "../shell/notice.ts";
import type { Reply } from "../state/outcome.ts";
import { pairs, type Row } from "./figures.ts";
import type { PartUi } from "./part-ui.ts";

export function cellText(ui: PartUi, part: Nut | Ring, key: string): string {
  const value = part[key];
  if (value === null || value === undefined) return part.unread?.[key] === undefined ? "–" : ui.p.unread;
  const shown =
    typeof value === "number" && Math.abs(value) >= 1e4
      ? Math.round(value)
      : typeof value === "number"
        ? Number(value.toPrecision(5))
        : value;
  const text = valueText(ui, { path: key, unit: key.endsWith("Kn") ? "kN" : undefined }, shown);
  return part.estimated?.includes(key) ? `≈\u00a0${text} (${ui.t.estimated})` : text;
}

/** Every printed column of the part's row. */
export function catalogueData(ui: PartUi, part: Nut | Ring): TemplateResult {
  const rows = Object.entries(ui.p.columns).flatMap(([key, label]): Row[] => {
    const text = cellText(ui, part, key);
    const printed = part.printed?.[key];
    if (key === "designation" || text === "–") return [];
    return [
      [
        label,
        printed
          ? html`${text} <span class="muted">(${withUnit(exact(printed.value, ui.language), printed.unit)})</span>`
          : text,
      ],
    ];
  });
  return html`<div class="data">${pairs(rows)}</div>${cite(ui, [part.citation])}`;
}

function printedText({ language }: PartUi, cell: Cell, unit: string | undefined): string {
  return typeof cell === "number" ? withUnit(exact(cell, language), unit) : String(cell ?? "–");
}

function erratum(
  ui: PartUi,
  { column = "", subject, printed, used, unit, reason, citation, evidence }: Erratum,
): TemplateResult {
  const name = subject?.[ui.language] ?? wordFor(ui.p.columns, column) ?? column;
  return callout(
    "warn",
    html`<p><b>${name}</b>: ${ui.p.printed} ${printedText(ui, printed, unit)}, ${ui.p.used} ${printedText(ui, used, unit)}. ${reason[ui.language]}</p>
      ${cite(ui, [citation, ...evidence])}`,
  );
}

export function errata(ui: PartUi, { part, disagreements }: Reply): TemplateResult | undefined {
  if (part.errata.length + disagreements.length === 0) return undefined;
  const differences = disagreements.map(({ subject, values }) =>
    callout(
      "info",
      html`<b>${subject[ui.language]}</b>
        ${values.map(({ value, unit, label, citation }) => html`<p>${printedText(ui, value, unit)} ${label?.[ui.language]} ${cite(ui, [citation])}</p>`)}`,
    ),
  );
  return html`${part.errata.map((entry) => erratum(ui, entry))}${differences}`;
}

export function notes(ui: PartUi, reply: Reply): TemplateResult | undefined {
  if (reply.notes.length === 0) return undefined;
  return html`<ul class="remarks">${reply.notes.map(({ message, citations }) => html`<li>${message} ${cite(ui, citations)}</li>`)}</ul>`;
}
