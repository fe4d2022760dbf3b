import type { Finding } from "@raceway/rules";
import { html, nothing, type TemplateResult } from "lit";
import type { Ui } from "../host.ts";
import { callout } from "../shell/notice.ts";
import type { Reply } from "../state/outcome.ts";
import { cite } from "./pieces.ts";

/** A rule that waits for an answer leaves the verdict alone, but a load that can fall must not wait to be asked about. */
export function fallingLoad(reply: Reply | undefined): Finding | undefined {
  return reply?.findings.find(({ rule, status }) => rule === "back-driving" && status === "unknown");
}

export function brakeCaution(ui: Ui, reply: Reply | undefined): TemplateResult | typeof nothing {
  const finding = fallingLoad(reply);
  return finding ? callout("warn", html`<p>${ui.t.needsBrake}</p>${cite(ui, finding.citations.slice(0, 1))}`) : nothing;
}
