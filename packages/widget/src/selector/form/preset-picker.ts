import { html, type TemplateResult } from "lit";
import { machineDrawing } from "../drawings/machines.ts";
import type { Ui } from "../host.ts";
import { type PresetId, presetsOf } from "../state/presets.ts";

export function presetPicker({ session, t, view }: Ui): TemplateResult {
  const { family, preset, example } = session.draft;
  const start = (id: PresetId): void => {
    view.imported = undefined;
    session.startFrom(id);
  };
  return html`<div class="presets" part="presets" role="group" aria-labelledby="presets-title">
    <p class="eyebrow" id="presets-title">${t.startFrom}</p>
    ${presetsOf(family).map(
      (id) => html`<button part="preset" aria-pressed=${example && id === preset} @click=${() => start(id)}>
        ${machineDrawing(id)}<span><b>${t.presets[id][0]}</b> <small>${t.presets[id][1]}</small></span>
      </button>`,
    )}
  </div>`;
}
