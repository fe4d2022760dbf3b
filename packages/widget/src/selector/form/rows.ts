import { html, nothing, type TemplateResult } from "lit";
import { icon } from "../../base/icon.ts";
import type { Ui } from "../host.ts";
import { ICONS } from "../shell/icons.ts";
import { addRow, removeRow, rowsAt } from "../state/edits.ts";
import { isWithin } from "../state/paths.ts";
import { input, problemView } from "./field.ts";
import type { Field, Rows } from "./fields.ts";
import { labelOf, unitFor } from "./wording.ts";

/** An imported table may have a thousand rows, which would bury the rest of the form. */
const ROWS_AT_FIRST = 12;

export function rowsView(ui: Ui, { path, kind, columns, least, most }: Rows): TemplateResult {
  const { session, t, view } = ui;
  const count = rowsAt(session.draft, path).length;
  const faulty = session.problems.filter((problem) => isWithin(problem.path, path));
  const shown =
    view.allRows || faulty.some((problem) => problem.path !== path) ? count : Math.min(count, ROWS_AT_FIRST);
  const cellsOf = (row: number): Field[] =>
    columns.map((column) => ({ ...column, path: `${path}.${row}.${column.path}` }));
  const showAll = (): void => {
    view.allRows = true;
    ui.focusOn(`[id="${cellsOf(shown)[0]?.path}"]`);
  };
  const add = (): void => {
    view.allRows = true;
    session.edit((draft) => addRow(draft, path, {}));
    ui.focusOn(`[id="${cellsOf(count)[0]?.path}"]`);
  };
  const remove = (row: number): void => {
    session.edit((draft) => removeRow(draft, path, row));
    ui.focusOn(`[id="${path}"]`);
  };
  const rowView = (row: number): TemplateResult => html`<div class="row">
      <span class="muted" aria-hidden="true">${row + 1}</span>
      ${cellsOf(row).map((cell) => html`<div class="box">${input(ui, cell, `${labelOf(ui, cell)} (${unitFor(cell)})`)}</div>`)}
      <button class="button quiet" aria-label="${t.remove}: ${t.rows[kind].one} ${row + 1}" ?disabled=${count <= least} @click=${() => remove(row)}>${icon(ICONS.close)}</button>
    </div>
    ${cellsOf(row).map((cell) => problemView(ui, cell))}`;
  return html`<div class="rows" role="group" aria-label=${t.fields[kind]}>
    ${count > 0 ? html`<div class="row heads" aria-hidden="true"><span></span>${columns.map((column) => html`<div>${labelOf(ui, column)} <span class="muted">${unitFor(column)}</span></div>`)}<i></i></div>` : nothing}
    ${Array.from({ length: shown }, (_, row) => rowView(row))} ${problemView(ui, { path })}
    <div>
      ${shown < count ? html`<button class="button quiet" @click=${showAll}>${t.allRows(count)}</button>` : nothing}
      <button class="button quiet" id=${path} ?disabled=${count >= most} @click=${add}>${icon(ICONS.add)}${t.rows[kind].add}</button>
    </div>
  </div>`;
}
