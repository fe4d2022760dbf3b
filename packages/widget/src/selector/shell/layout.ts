import { html, nothing, type TemplateResult } from "lit";
import { form } from "../form/form.ts";
import { presetPicker } from "../form/preset-picker.ts";
import type { Ui } from "../host.ts";
import type { Screen } from "../state/session.ts";
import { header } from "./header.ts";
import { callout, noticeView, pending } from "./notice.ts";

const SCREENS: Record<Screen, () => Promise<{ default: (ui: Ui) => unknown }>> = {
  results: () => import("../results/results.ts"),
  comparison: () => import("../comparison/comparison.ts"),
  code: () => import("../code/code.ts"),
  part: () => import("../part/part.ts"),
  report: () => import("../documents/report.ts"),
  sheet: () => import("../documents/sheet.ts"),
};

/** What a screen reader hears after each edit. */
function status({ session: { sized, problems }, t }: Ui): string {
  if (problems.length > 0) return t.fixFirst;
  const best = sized?.selection.candidates[0];
  return best ? `${t.smallest}: ${best.part.designation}` : sized ? t.nothingFits : "";
}

export function layout(ui: Ui, painted: boolean): TemplateResult {
  const { screen } = ui.session;
  const render = painted ? ui.resources.use(screen, SCREENS[screen])?.default : undefined;
  return html`<div class="app on-${screen}">
    ${header(ui)} ${noticeView(ui)}
    ${[...ui.shop.faults].map((source) => callout("warn", ui.t.unavailable[source]))}
    ${screen === "results" ? presetPicker(ui) : nothing}
    <div class="columns">
      ${screen === "report" || screen === "sheet" ? nothing : form(ui)}
      <div class="stage">${render && !ui.session.failed ? render(ui) : pending(ui)}</div>
    </div>
    <p class="disclaimer muted">${ui.t.disclaimer}</p>
    <p class="unseen" role="status">${status(ui)}</p>
  </div>`;
}
