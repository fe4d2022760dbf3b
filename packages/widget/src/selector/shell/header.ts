import { html, nothing, type TemplateResult } from "lit";
import { icon } from "../../base/icon.ts";
import { choice, filePicker } from "../form/controls.ts";
import type { Ui } from "../host.ts";
import type { Family } from "../state/draft.ts";
import { ICONS } from "./icons.ts";

const FAMILY_ICONS: Record<Family, string> = { "ball-screw": ICONS.screw, "crossed-roller": ICONS.ring };

type TakeAway = typeof import("../take-away/designs.ts");

export function header(ui: Ui): TemplateResult {
  const { t, session, view } = ui;
  const withDesigns = (action: (designs: TakeAway) => unknown): Promise<unknown> =>
    import("../take-away/designs.ts")
      .then(action)
      .catch((error: Error) =>
        ui.notify({ tone: "fail", text: error.name === "InputError" ? error.message : t.loadFailed }),
      );
  const readCode = (event: SubmitEvent): void => {
    event.preventDefault();
    view.code = String(new FormData(event.target as HTMLFormElement).get("code")).trim();
    session.show("code");
  };
  const families = ui.families.map((value) => ({
    value,
    content: html`${icon(FAMILY_ICONS[value])}${t.families[value]}`,
  }));
  return html`<div class="header" part="header">
    ${
      families.length > 1
        ? choice({
            name: "family",
            legend: t.family,
            style: "tabs",
            options: families,
            value: session.draft.family,
            pick: (family) => session.switchTo(family),
          })
        : html`<p class="only-family">${families[0]?.content ?? nothing}</p>`
    }
    <form class="code box" @submit=${readCode}>
      <input name="code" required maxlength="200" autocomplete="off" spellcheck="false" aria-label=${t.pasteCode} placeholder=${t.pasteCode} />
      <button class="button quiet" aria-label=${t.readCode}>${icon(ICONS.search)}</button>
    </form>
    <div class="tools">
      ${filePicker(html`${icon(ICONS.open)}${t.open}`, ".json,application/json", (file) => withDesigns((designs) => designs.openFile(ui, file)), "quiet")}
      <button class="button quiet" part="button" @click=${() => withDesigns((designs) => designs.save(ui))}>${icon(ICONS.save)}${t.save}</button>
      <button class="button quiet" part="button" @click=${() => withDesigns((designs) => designs.share(ui))}>${icon(ICONS.link)}${t.share}</button>
    </div>
  </div>`;
}
