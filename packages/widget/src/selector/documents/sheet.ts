import type { GuidanceRequest } from "@raceway/rules";
import { type InstallationSheet, installationSheet } from "@raceway/rules/sheet";
import { html, nothing, type TemplateResult } from "lit";
import type { Ui } from "../host.ts";
import { findingList } from "../part/findings.ts";
import type { PartUi } from "../part/part-ui.ts";
import { cite } from "../results/pieces.ts";
import { sketch } from "../sketches/sketch.ts";
import { designOf } from "../state/draft.ts";
import { isScrew, type Reply } from "../state/outcome.ts";
import { valueAt } from "../state/paths.ts";
import { type Contents, chapter, documentScreen } from "./paper.ts";

/** The facts that the check was reviewed with, so that the sheet's amounts and fits agree with the report's. */
function requestFor({ session, language: lang }: Ui, reply: Reply): GuidanceRequest {
  const { application, installation } = designOf(session.draft);
  const given = (path: string): unknown => valueAt(application, path);
  const used = (field: string): unknown =>
    given(field) ?? reply.assumptions.find((assumption) => assumption.field === field)?.value;
  const shared = { part: reply.part.id, loadFactor: used("loadFactor"), temperatureC: given("temperatureC") };
  if (!isScrew(reply)) {
    const facts = { ...shared, swingDeg: given("swingDeg"), clearance: reply.ring.clearance?.class, ...installation };
    return { lang, crossedRoller: facts } as GuidanceRequest;
  }
  const { results, axis } = reply;
  const support = axis.fixedSupport?.part;
  const facts = {
    ...shared,
    preloadPercent: used("preloadPercent"),
    meanLoadN: results.meanLoadN === null ? undefined : results.meanLoadN / Number(shared.loadFactor),
    maxLoadN: results.maxForceN,
    maxSpeedRpm: results.maxSpeedRpm,
    shaftLengthMm: results.totalLengthMm,
    strokeMm: given("motion.strokeMm") ?? given("strokeMm"),
    orientation: given("motion.orientation") ?? given("orientation"),
    fixedSupport: support && support.source !== "own" ? support.designation : undefined,
    ...installation,
  };
  return { lang, ballScrew: facts } as GuidanceRequest;
}

function stepView(ui: PartUi, { title, text, missing, citations }: InstallationSheet["steps"][number]): unknown {
  return chapter(
    title,
    html`<div class="instruction"><div>
      ${text.split("\n").map((line) => html`<p>${line}</p>`)} ${cite(ui, citations)}
      ${missing.length > 0 ? html`<p class="hint on-screen">${ui.p.dependsOn}</p>` : nothing}
    </div></div>`,
  );
}

function contents(ui: PartUi, reply: Reply): Contents | undefined {
  const request = requestFor(ui, reply);
  const sheet = ui.resources.use(`sheet ${JSON.stringify(request)}`, () => installationSheet(request));
  if (!sheet) return undefined;
  const pressing = reply.findings.filter(
    ({ status, distributor }) => status === "fail" || status === "warn" || (distributor && status === "info"),
  );
  return {
    body: [
      chapter(ui.p.sketch, sketch(ui, reply.part)),
      chapter(ui.p.findings, pressing.length > 0 && findingList(ui, pressing)),
      sheet.steps.map((step) => stepView(ui, step)),
    ],
    citations: [reply.part.citation, ...sheet.steps.flatMap(({ citations }) => citations)],
    signedBy: ui.p.fittedBy,
  };
}

export default function sheet(ui: Ui): TemplateResult {
  return documentScreen(ui, "sheet", contents);
}
