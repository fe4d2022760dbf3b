import type { Nut, Ring } from "@raceway/catalog";
import { html, type TemplateResult } from "lit";
import type { PartUi } from "../part/part-ui.ts";
import { nutEnd, nutSide } from "./nut.ts";
import { hasGaps, outlineOf } from "./nut-outline.ts";
import { ringFace, ringSection } from "./ring.ts";

function views(drawn: TemplateResult[], remarks: (string | false | undefined)[]): TemplateResult {
  return html`<div class="views">${drawn}</div><p class="hint">${remarks.filter(Boolean).join(" ")}</p>`;
}

/** Two dimensioned views, drawn from the part's own row. */
export function sketch(ui: PartUi, part: Nut | Ring): TemplateResult {
  const { p } = ui;
  if (part.family === "crossed-roller") {
    const key = `dp: ${p.columns.pitchDiameterMm}. ds: ${p.columns.shaftShoulderMm}. Dh: ${p.columns.housingShoulderMm}.`;
    return views([ringFace(ui, part), ringSection(ui, part)], [p.sketchNote, key]);
  }
  const outline = outlineOf(part);
  return views(
    [nutSide(ui, part, outline), nutEnd(ui, part, outline)],
    [
      p.sketchNote,
      hasGaps(outline) && p.sketchGaps,
      outline.collar &&
        !(outline.collar.angles.length > 0 && outline.collar.circleMm && outline.collar.holeMm) &&
        p.holesUnknown,
    ],
  );
}
