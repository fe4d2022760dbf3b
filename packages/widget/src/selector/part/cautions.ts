import { html, nothing, type TemplateResult } from "lit";
import { brakeCaution } from "../results/cautions.ts";
import { callout } from "../shell/notice.ts";
import type { Reply } from "../state/outcome.ts";
import type { PartUi } from "./part-ui.ts";

/** What must be read before ordering, though the verdict does not say it: above the quote button, and on paper. */
export function cautions(ui: PartUi, reply: Reply): TemplateResult {
  const lacksEnds = reply.notes.find(({ id }) => id === "ends-not-counted");
  return html`${brakeCaution(ui, reply)}${lacksEnds ? callout("warn", lacksEnds.message) : nothing}`;
}
