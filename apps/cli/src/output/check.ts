import type { Disagreement, Erratum } from "@raceway/catalog";
import type { Citation, Lang } from "@raceway/core";
import type { BallScrewCheckReply, Check, CrossedRollerCheckReply } from "@raceway/selector";
import { figure } from "./figure.ts";
import { writeGuidance } from "./guidance.ts";
import type { Page } from "./page.ts";

export type CheckReply = BallScrewCheckReply | CrossedRollerCheckReply;

export function marginText({ margin }: Check): string {
  return margin === null ? "" : `${margin >= 0 ? "+" : ""}${figure(Number((margin * 100).toFixed(1)), "%")}`;
}

function checkRow(page: Page, check: Check): string[] {
  const { status, label, value, limit, bound, unit, estimated, citations } = check;
  const shown = value === null && limit !== null && status === "pass" ? "unbounded" : figure(value, unit);
  const bounded = limit === null ? "" : `${bound === "min" ? "≥" : "≤"} ${figure(limit, unit)}`;
  return [status, `${label}${estimated ? " (estimate)" : ""}`, shown, bounded, marginText(check), page.cite(citations)];
}

export function erratumText(page: Page, erratum: Erratum, lang: Lang): string {
  const { column, printed, used, unit = "", reason, citation, evidence } = erratum;
  const figures = `${column}: printed ${printed}, used ${used} ${unit}`.trim();
  return `${figures}. ${reason[lang]} ${page.cite([citation, ...evidence])}`;
}

function disagreementText(page: Page, { subject, values }: Disagreement, lang: Lang): string {
  const each = values.map(({ value, unit, label, citation }) =>
    [label?.[lang], value, unit, page.cite([citation])].filter((piece) => piece !== undefined).join(" "),
  );
  return `${subject[lang]}: ${each.join("; ")}`;
}

function resultRows(page: Page, { results, unbounded, estimated, working }: CheckReply): string[][] {
  return Object.entries<number | null>(results).map(([key, value]) => [
    key,
    `${unbounded.includes(key) ? "unbounded" : figure(value)}${estimated.includes(key) ? " (estimate)" : ""}`,
    page.cite(working.filter(({ gives }) => gives === key).flatMap(({ citations }) => citations)),
  ]);
}

export function writeAssumptions(page: Page, heading: string, { assumptions }: CheckReply): void {
  if (assumptions.length === 0) return;
  page.heading(heading);
  page.text(assumptions.map(({ message }) => message).join(" "), "  ");
}

export function writeCheck(page: Page, reply: CheckReply, lang: Lang, all: boolean): void {
  const { part, verdict, checks, billOfMaterials } = reply;
  const cited = (text: string, citations: Citation[]): string => `${text} ${page.cite(citations)}`;
  page.heading(
    cited(`${part.designation} (${part.source}): ${verdict}`, "citation" in part ? [part.citation] : []).trim(),
  );
  page.table([["", "Check", "Value", "Limit", "Margin", ""], ...checks.map((check) => checkRow(page, check))]);
  page.list("Remarks", [
    ...checks.flatMap(({ label, message }) => (message ? `${label}: ${message}` : [])),
    ...reply.notes.map(({ message, citations }) => cited(message, citations)),
  ]);
  writeAssumptions(page, "Assumed", reply);
  page.list(
    "Errata",
    part.errata.map((erratum) => erratumText(page, erratum, lang)),
  );
  page.list(
    "The editions differ",
    reply.disagreements.map((each) => disagreementText(page, each, lang)),
  );
  page.heading("Results");
  page.table(resultRows(page, reply));
  writeGuidance(page, reply.findings, all ? "all" : "notable");
  if (billOfMaterials.length > 0) page.heading("Bill of materials");
  page.table(
    billOfMaterials.map((line) => [
      `${line.quantity} ×`,
      line.designation,
      line.description,
      page.cite(line.citations),
    ]),
  );
}
