import type { Nut, Ring } from "@raceway/catalog";
import { html, svg, type TemplateResult } from "lit";

const NUTS: Record<Nut["nutForm"], string> = {
  flanged: "M13 5h6v34h-6zm6 7h18v20H19z",
  cylindrical: "M11 12h26v20H11zm8 8h10v4H19z",
  threaded: "M20 12h17v20H20zm-9 2h9v16h-9zm3 0v16m3-16v16",
};

/** A thumbnail of the part's form. */
export function glyph(part: Nut | Ring): TemplateResult {
  const shapes =
    part.family === "ball-screw"
      ? svg`<path class="steel" d="M1 18h46v8H1z" /><path class="fine" d="m3 26 2-8m2 8 2-8m30 8 2-8m2 8 2-8" />
          <path class="accent" d=${NUTS[part.nutForm] + (part.nutArrangement === "double" ? "M28 12v20" : "")} />`
      : svg`<circle class="steel" cx="24" cy="22" r="20" /><circle class="accent" cx="24" cy="22" r=${(20 * part.pitchDiameterMm) / part.outerDiameterMm} />
          <circle class="body" cx="24" cy="22" r=${(20 * part.boreMm) / part.outerDiameterMm} />`;
  return html`<svg class="drawing glyph" viewBox="0 0 48 44" aria-hidden="true">${shapes}</svg>`;
}
