import { html, type TemplateResult } from "lit";
import { type Field, fieldAt } from "../form/fields.ts";
import { problemText } from "../form/wording.ts";
import type { Ui } from "../host.ts";
import { callout, pending } from "../shell/notice.ts";

/** The installation questions are named by the rules, and only once their screen has loaded. */
function fieldFor(ui: Ui, path: string): Field {
  return ui.view.questions.find((question) => question.path === path) ?? fieldAt(path);
}

function goTo(ui: Ui, path: string): void {
  const { session } = ui;
  const selector = `[id="${path}"]`;
  if (path.startsWith("installation") && session.draft.part) {
    ui.view.tab = "installation";
    session.show("part", session.draft.part);
  } else if (path.startsWith("installation")) {
    // Answers are given on a part's screen; with none open, the faulty one can only be withdrawn.
    session.set(path, undefined);
  } else if (!ui.element.shadowRoot?.querySelector(selector)?.closest(".form, .stage")?.checkVisibility()) {
    session.show("results");
  }
  ui.focusOn(selector);
}

/** Stands in for results that cannot be shown: the faults, each leading to its field, or else the wait. */
export function withheld(ui: Ui): TemplateResult {
  const { problems } = ui.session;
  if (problems.length === 0) return pending(ui);
  return callout(
    "fail",
    html`<p>${ui.t.fixFirstWhy}</p>
      <ul>${problems.map((problem) => html`<li><button class="link" @click=${() => goTo(ui, problem.path)}>${problemText(ui, fieldFor(ui, problem.path), problem)}</button></li>`)}</ul>`,
  );
}
