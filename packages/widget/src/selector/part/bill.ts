import { html, nothing, type TemplateResult } from "lit";
import { availability } from "../results/availability.ts";
import { cite } from "../results/pieces.ts";
import type { Reply } from "../state/outcome.ts";
import type { PartUi } from "./part-ui.ts";

export function bill(ui: PartUi, { billOfMaterials }: Reply, priced: boolean): TemplateResult {
  return html`<table class="bill">
    <thead><tr><th scope="col">${ui.p.item}</th><th scope="col">${ui.p.quantity}</th></tr></thead>
    <tbody>
      ${billOfMaterials.map(
        ({ description, designation, quantity, partId, citations }) => html`<tr>
          <td><b>${designation}</b><div>${description} ${cite(ui, citations)}</div>${priced ? availability(ui, { id: partId, designation }) : nothing}</td>
          <td>${quantity}</td>
        </tr>`,
      )}
    </tbody>
  </table>`;
}
