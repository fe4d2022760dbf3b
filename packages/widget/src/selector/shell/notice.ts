import { html, nothing, type TemplateResult } from "lit";
import { icon } from "../../base/icon.ts";
import type { Ui } from "../host.ts";
import { ICONS } from "./icons.ts";
import { refusalText } from "./refusal.ts";

export interface Notice {
  tone: "pass" | "warn" | "fail" | "info";
  text: string;
  /** What went wrong. */
  error?: Error;
  /** Shown in a field, for where the clipboard is out of reach. */
  copyable?: string;
}

export function callout(tone: Notice["tone"], content: unknown): TemplateResult {
  return html`<div class="callout ${tone}">${icon(ICONS[tone])}<div>${content}</div></div>`;
}

export function noticeView(ui: Ui): TemplateResult | typeof nothing {
  const { notice } = ui.view;
  if (!notice) return nothing;
  const selectAll = (event: Event): void => (event.target as HTMLTextAreaElement).select();
  const dismiss = (): void => {
    ui.notify(undefined);
    ui.focusOn(`#${ui.session.screen}-title`);
  };
  return html`<div class="notice" id="notice" tabindex="-1" role="group" aria-labelledby="notice-text">
    ${callout(
      notice.tone,
      html`<p id="notice-text">${notice.text}</p>
        ${notice.error && html`<p class="muted">${refusalText(ui, notice.error)}</p>`}
        ${notice.copyable && html`<textarea readonly aria-labelledby="notice-text" rows=${notice.copyable.includes("\n") ? 8 : 2} .value=${notice.copyable} @focus=${selectAll}></textarea>`}`,
    )}
    <button class="button quiet" aria-label=${ui.t.close} @click=${dismiss}>${icon(ICONS.close)}</button>
  </div>`;
}

/** Stands where a screen will be once it has loaded, or says that it could not be. */
export function pending(ui: Ui): TemplateResult {
  const retry = (): void => {
    ui.resources.forgetFailures();
    void ui.session.refresh();
  };
  if (ui.resources.failed || ui.session.failed) {
    return callout(
      "fail",
      html`<p role="alert">${ui.t.loadFailed}</p><button class="button" @click=${retry}>${ui.t.retry}</button>`,
    );
  }
  return html`<div class="pending"><p class="muted">${ui.t.loading}</p><div></div><div></div><div></div></div>`;
}
