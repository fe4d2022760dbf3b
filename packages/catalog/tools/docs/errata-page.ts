import { disagreements } from "../../src/index.ts";
import { columnDictionary, proseErrata, tables } from "../../src/tables/index.ts";
import type { Cell, Disagreement, Erratum } from "../../src/tables/table.ts";
import { place } from "./place.ts";

const RESOLUTIONS: Record<Erratum["resolution"], string> = {
  corrected: "corrected",
  "safer-value": "safer value",
  flagged: "flagged",
};

const POLICIES: Record<Disagreement["policy"], string> = {
  stricter: "the stricter passes",
  "refer-to-maker": "ask the maker",
  "per-edition": "each edition keeps its own",
};

const amount = (value: Cell, unit?: string): string =>
  value === null ? "none" : [value, unit].filter((each) => each !== undefined).join(" ");
const tableRow = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;

function markdownTable(headings: string[], rows: string[][]): string {
  return [headings, headings.map(() => "---"), ...rows].map(tableRow).join("\n");
}

function erratumRow(subject: string, erratum: Erratum): string[] {
  const { printed, used, unit, resolution, reason, citation, evidence } = erratum;
  const proof = [...new Set(evidence.map(place))].join("; ");
  return [
    subject,
    place(citation),
    amount(printed, unit),
    amount(used, unit),
    RESOLUTIONS[resolution],
    reason.en,
    proof,
  ];
}

function cellErrataRows(): string[][] {
  const rows = new Map<string, string[]>();
  for (const table of tables()) {
    for (const record of table.records) {
      for (const erratum of record.errata) {
        const column = columnDictionary()[erratum.column ?? ""]?.label.en;
        rows.set(erratum.id, erratumRow(`${record.designation ?? table.title.en}: ${column}`, erratum));
      }
    }
  }
  return [...rows.values()];
}

function disagreementRow({ subject, values, policy }: Disagreement): string[] {
  const printed = values.map(
    ({ value, unit, label, citation }) =>
      `${label ? `${label.en}: ` : ""}**${amount(value, unit)}** (${place(citation)})`,
  );
  return [subject.en, printed.join("<br>"), POLICIES[policy]];
}

export function errataPage(): string {
  const headings = ["What", "Where", "Printed", "Used", "Action", "Why", "Evidence"];
  return `# Errata and disagreements

Generated from \`catalog/errata\` and \`catalog/disagreements\` by \`npm run docs\`. The makers have not confirmed these readings.

A figure is **corrected** only where another printing or the designation proves it. Otherwise Raceway uses the **safer value**, or keeps the printed one and marks it **flagged**. An erratum comes with its part in every reply.

## Misprints in tables

${markdownTable(headings, cellErrataRows())}

## Misprints in the text

${markdownTable(
  headings,
  proseErrata().map((erratum) => erratumRow(erratum.subject?.en ?? erratum.id, erratum)),
)}

## Where the sources disagree

A limit passes only under the stricter value and warns between the two. Where neither side is safe, as with a tightening torque, Raceway picks none.

${markdownTable(["Subject", "Values", "Policy"], disagreements().map(disagreementRow))}
`;
}
