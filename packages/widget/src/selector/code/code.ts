import "virtual:catalogue/rings";
import { type Nut, type Ring, UnknownPartError } from "@raceway/catalog";
import { type CodeReading, readOrderCode } from "@raceway/catalog/codes";
import { InputError } from "@raceway/core";
import { html, nothing, type TemplateResult } from "lit";
import { editionName } from "../../base/citation.ts";
import type { Ui } from "../host.ts";
import { section } from "../part/overview.ts";
import { type PartUi, partUi } from "../part/part-ui.ts";
import { availability } from "../results/availability.ts";
import { openPart } from "../results/candidate.ts";
import { backButton, cite, summaryText } from "../results/pieces.ts";
import { callout, pending } from "../shell/notice.ts";
import type { Family } from "../state/draft.ts";
import { setValue } from "../state/edits.ts";

/** The options that a code spells out, and where a request takes them. */
const CARRIED_OVER: Record<Family, Record<string, string>> = {
  "ball-screw": { accuracyClass: "application.accuracyClass" },
  "crossed-roller": {
    seals: "application.seals",
    accuracyGrade: "application.accuracyGrade",
    clearance: "installation.clearance",
  },
};

function check(ui: Ui, part: Nut | Ring, { fields }: CodeReading): void {
  const { session } = ui;
  session.switchTo(part.family);
  const { example } = session.draft;
  for (const { key, value } of fields) {
    const path = CARRIED_OVER[part.family][key];
    // UT, like U, is a seal on one side.
    if (path) setValue(session.draft, path, value === "UT" ? "U" : value);
  }
  session.draft.example = example;
  openPart(ui, part.id);
}

function meaning(ui: PartUi, reading: CodeReading): TemplateResult {
  const { p } = ui;
  const { code, fields, remarks, citations, kind } = reading;
  const parts = reading.parts.filter((part): part is Nut | Ring => ui.families.includes(part.family as Family));
  const lines = parts.map(
    (part) => html`<li>
      <div><b>${part.designation}</b><p class="muted">${summaryText(ui, part)}</p>${cite(ui, [part.citation])}${availability(ui, part)}</div>
      <button class="button primary" part="button" @click=${() => check(ui, part, reading)}>${p.checkPart}<span class="unseen"> ${editionName(part.source)}</span></button>
    </li>`,
  );
  return html`<div class="card stack">
      <div class="order-code"><code>${code}</code></div>
      <dl class="spelling">${fields.map(({ text, label, meaning: means }) => html`<div><dt><code>${text || "–"}</code> <span>${label}</span></dt><dd>${means}</dd></div>`)}</dl>
      ${remarks.map((remark) => callout("info", html`<p>${remark.message}</p>${cite(ui, remark.citations)}`))} ${cite(ui, citations)}
    </div>
    ${section(p.codeParts, lines.length > 0 && html`<ul class="lines wraps">${lines}</ul>${kind === "ball-screw" ? html`<p class="hint">${p.codeLengths}</p>` : nothing}`)}`;
}

function nearest(ui: PartUi, { nearMatches }: UnknownPartError): TemplateResult {
  const read = (designation: string): void => {
    ui.view.code = designation;
    ui.focusOn("#code-title");
  };
  const names = [...new Set(nearMatches.map(({ designation }) => designation))];
  return html`${callout("warn", html`<code>${ui.view.code}</code><p>${ui.p.codeUnknown}</p>`)}
  ${section(ui.p.nearest, names.length > 0 && html`<ul class="lines">${names.map((name) => html`<li><button class="link" @click=${() => read(name)}>${name}</button></li>`)}</ul>`)}`;
}

function reading(ui: PartUi): TemplateResult {
  const { makers } = ui.shop;
  try {
    return meaning(ui, readOrderCode(ui.view.code, { lang: ui.language, ...(makers && { makers }) }));
  } catch (error) {
    if (error instanceof UnknownPartError) return nearest(ui, error);
    if (!(error instanceof InputError)) throw error;
    return callout(
      "fail",
      html`<code>${ui.view.code}</code>${error.errors.map(({ message }) => html`<p>${message}</p>`)}`,
    );
  }
}

export default function codeScreen(plainUi: Ui): TemplateResult {
  const ui = partUi(plainUi);
  if (!ui) return pending(plainUi);
  return html`<section class="stack" aria-labelledby="code-title">
    ${backButton(ui.t.back, () => ui.session.show("results"))}
    <h2 id="code-title" tabindex="-1">${ui.p.codeTitle}</h2>
    ${reading(ui)}
  </section>`;
}
