import { html, type TemplateResult } from "lit";

/** A decorative stroked icon, from a path on a 20 × 20 grid. */
export function icon(path: string): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 20 20" aria-hidden="true"><path d=${path} /></svg>`;
}
