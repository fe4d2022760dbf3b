import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import type { Ui } from "../host.ts";
import { editable } from "../numbers/write-number.ts";
import { isActive } from "../state/draft.ts";
import { typeNumber } from "../state/edits.ts";
import type { Problem } from "../state/outcome.ts";
import { valueAt } from "../state/paths.ts";
import type { Field } from "./fields.ts";
import { labelOf, problemText, unitFor, valueText } from "./wording.ts";

function problemAt({ session }: Ui, path: string): Problem | undefined {
  return session.problems.find((problem) => problem.path === path);
}

/** The default that stands in for an empty field, for the part on show or else the first. */
function assumedText(ui: Ui, field: Field): string | undefined {
  const { sized } = ui.session;
  const assumptions = (sized?.chosen ?? sized?.selection.candidates[0])?.assumptions;
  const assumed = assumptions?.find((assumption) => `application.${assumption.field}` === field.path);
  return assumed && valueText(ui, field, assumed.value);
}

export function problemView(ui: Ui, field: Field): TemplateResult | typeof nothing {
  const problem = problemAt(ui, field.path);
  if (!problem) return nothing;
  const settle = (value: number): void => {
    ui.session.set(field.path, value * (field.scale ?? 1));
    ui.focusOn(`[id="${field.path}"]`);
  };
  const readings = problem.cause.kind === "ambiguous" ? problem.cause.readings : [];
  return html`<p class="problem" id="${field.path}-note">
    ${problemText(ui, field, problem)}
    <span>${readings.map((value) => html`<button class="button" @click=${() => settle(value)}>${editable(value, ui.language)}</button>`)}</span>
  </p>`;
}

export function input(ui: Ui, field: Field, name?: string): TemplateResult {
  const { session, language } = ui;
  const { path, scale = 1 } = field;
  const value = valueAt(session.draft.values, path);
  const stored = typeof value === "number" ? editable(value / scale, language) : typeof value === "string" ? value : "";
  const typed = (event: Event): void => {
    const text = (event.target as HTMLInputElement).value;
    if (field.text) session.set(path, text.trim() === "" ? undefined : text);
    else session.edit((draft) => typeNumber(draft, field, text));
  };
  return html`<input id=${path} autocomplete="off" spellcheck="false" maxlength="40"
    inputmode=${field.text || field.signed ? "text" : "decimal"}
    aria-label=${name ?? nothing} aria-invalid=${problemAt(ui, path) !== undefined} aria-required=${field.needed === true}
    aria-describedby="${path}-unit ${path}-note"
    .value=${live(session.draft.typed.get(path)?.text ?? stored)} @input=${typed} />`;
}

function menu(ui: Ui, field: Field, listed: readonly unknown[]): TemplateResult {
  const { path } = field;
  const value = valueAt(ui.session.draft.values, path);
  // A saved design may hold what the menu does not offer, such as several makers.
  const options = [
    ...(field.needed ? [] : [undefined]),
    ...listed,
    ...(value === undefined || listed.includes(value) ? [] : [value]),
  ];
  const blank = path.startsWith("filter") ? ui.t.any : "—";
  return html`<select id=${path} aria-invalid=${problemAt(ui, path) !== undefined} aria-describedby="${path}-note"
    @change=${(event: Event) => ui.session.set(path, options[(event.target as HTMLSelectElement).selectedIndex])}>
    ${guard([value, listed, ui.t], () => options.map((option) => html`<option value=${String(option ?? "")} .selected=${live(option === value)}>${option === undefined ? blank : valueText(ui, field, option)}</option>`))}
  </select>`;
}

function fieldView(ui: Ui, field: Field): TemplateResult {
  const { path, options } = field;
  const value = valueAt(ui.session.draft.values, path);
  const assumed = value === undefined ? assumedText(ui, field) : undefined;
  // A saved design may give a support by its ratings, which no field can hold.
  const hint = assumed
    ? ui.t.assumed(assumed)
    : field.text && typeof value === "object"
      ? valueText(ui, field, value)
      : undefined;
  return html`<div class="field" part="field">
    <label for=${path}>${labelOf(ui, field)}</label>
    <div class="box">${options ? menu(ui, field, options) : html`${input(ui, field)}<span id="${path}-unit">${field.text ? "" : unitFor(field)}</span>`}</div>
    <div>${problemView(ui, field)}${hint ? html`<p class="hint" id="${path}-note">${hint}</p>` : nothing}</div>
  </div>`;
}

/** Keyed, so that a field keeps its focus when another appears before it. */
export function fieldGrid(ui: Ui, fields: Field[]): TemplateResult {
  const active = fields.filter(({ path }) => isActive(ui.session.draft, path));
  return html`<div class="fields">${repeat(
    active,
    ({ path }) => path,
    (field) => fieldView(ui, field),
  )}</div>`;
}
