import type { FactDescription, Finding } from "@raceway/rules";
import type { InstallationSheet } from "@raceway/rules/sheet";
import type { Page } from "./page.ts";

const STATUS_WIDTH = "unknown".length;

/** Dozens of open questions would bury the rest, so what is left out is only counted. */
const SHOWN = {
  all: (): boolean => true,
  decided: ({ status }: Finding): boolean => status !== "unknown",
  notable: ({ status, waiting }: Finding): boolean => status !== "pass" && !waiting,
} as const;

export function writeGuidance(page: Page, findings: readonly Finding[], which: keyof typeof SHOWN): void {
  const shown = findings.filter(SHOWN[which]);
  page.heading("Guidance");
  for (const { status, rule, message, missing, citations, distributor } of shown) {
    const owner = distributor ? ` (house rule of ${distributor})` : "";
    const facts = missing.length > 0 ? ` (${missing.join(", ")})` : "";
    page.text(`${rule}${owner}: ${message}${facts} ${page.cite(citations)}`, `  ${status.padEnd(STATUS_WIDTH)}  `);
  }
  const hidden = findings.filter((finding) => !shown.includes(finding));
  const passed = hidden.filter(({ status }) => status === "pass").length;
  const counts = [
    passed > 0 && `${passed} that pass`,
    hidden.length > passed && `${hidden.length - passed} that wait for a fact`,
  ];
  if (hidden.length > 0) page.text(`Rules not shown: ${counts.filter(Boolean).join(" and ")}. --all lists them.`, "  ");
  if (findings.length === 0) page.text("No rule applies to these facts.", "  ");
}

export function writeSheet(page: Page, { title, part, steps }: InstallationSheet): void {
  page.heading(`${title} (${part.source})`);
  for (const [index, step] of steps.entries()) {
    page.heading(`${index + 1}. ${step.title}`);
    page.text(`${step.text} ${page.cite(step.citations)}`, "   ");
    if (step.missing.length > 0) page.text(`Facts that would refine this: ${step.missing.join(", ")}.`, "   ");
  }
}

function valuesOf({ type, unit, options, example }: FactDescription): string {
  if (options) return options.map(({ value }) => value).join(", ");
  return type === "boolean" ? "true, false" : (unit ?? (example ? `such as ${example}` : type));
}

export function writeFacts(page: Page, families: Record<string, FactDescription[]>): void {
  for (const [family, facts] of Object.entries(families)) {
    page.heading(family);
    page.table(facts.map((fact) => [fact.name, `${fact.label} (${valuesOf(fact)})`]));
  }
}
