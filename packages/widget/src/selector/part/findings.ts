import type { Finding } from "@raceway/rules";
import { html, nothing, type TemplateResult } from "lit";
import { icon } from "../../base/icon.ts";
import { cite } from "../results/pieces.ts";
import { ICONS } from "../shell/icons.ts";
import type { PartUi } from "./part-ui.ts";

export function isOpen({ status, waiting }: Finding): boolean {
  return status === "unknown" && waiting;
}

export function findingList(ui: PartUi, findings: Finding[]): TemplateResult {
  return html`<ul class="findings">
    ${findings.map(
      ({ status, message, citations, distributor }) => html`<li class=${status}>
        ${icon(ICONS[status])}
        <div>
          <p><b>${ui.p.statuses[status]}.</b> ${message}</p>
          ${distributor ? html`<span class="tag">${ui.p.houseRule(distributor)}</span>` : nothing} ${cite(ui, citations)}
        </div>
      </li>`,
    )}
  </ul>`;
}
