import type { Citation } from "../src/index.ts";
import { FORMULAS, type Formula, type FormulaInput } from "../src/registry/index.ts";

const INTRODUCTION = `# Formulas

<!-- Generated from the registry. To update: npm run docs -->

Every formula of \`@raceway/core\`, with its inputs, the ranges that it enforces and where it is printed.
[The package's README](../packages/core/README.md) shows how to call them and what the method assumes.

- A range includes both bounds. It keeps the arithmetic meaningful and is no design limit; "usually" is the catalogue's advice.
- Each edition is cited by its own numbers. The Italian one shifts F 3.26 to F 3.28 and swaps §3.7.6 with §3.7.7. The scanned edition shows no pages and is not cited.
- "Within" a range of pages means that the source does not pin the page.
- NEFF 13 and 14 (shaft stiffness) are missing from our source: use F 3.31 and F 3.32. NEFF 10 and 11 need figures read off NEFF's charts.`;

function figure(value: number): string {
  if (value === Infinity) return "∞";
  const size = Math.abs(value);
  return size >= 1e6 || (size > 0 && size < 1e-3) ? value.toExponential().replace("+", "") : String(value);
}

function cited({ source, section, item, pages, pageBasis }: Citation): string {
  const where = { exact: `p. ${pages[0]}`, range: `within pp. ${pages[0]} to ${pages.at(-1)}`, none: "" }[pageBasis];
  return [`\`${source}\` ${/^\d/.test(section) ? "§" : ""}${section}`, item, where].filter(Boolean).join(", ");
}

/** Padded as the formatter pads it, which would otherwise rewrite the page. */
function table(head: string[], rows: string[][]): string {
  const widths = head.map((title, column) => Math.max(title.length, ...rows.map((row) => row[column]?.length ?? 0)));
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |`;
  return [head, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n");
}

function inputRows(input: FormulaInput, prefix = ""): string[][] {
  if (input.kind === "list") return input.fields.flatMap((field) => inputRows(field, `${input.key}[].`));
  const row = (unit: string, range: string, fallback: string): string[][] => [
    [`\`${prefix}${input.key}\``, `\`${input.symbol}\``, input.label.en, unit, range, fallback],
  ];
  if (input.kind === "choice") {
    const entries = input.values.map((value, index) => `${value} → ${input.figures[index]}`);
    return row("", entries.join(", "), String(input.default ?? ""));
  }
  const usually = input.typical ? ` (usually ${input.typical.join(" to ")})` : "";
  const fallback = input.default === undefined ? "" : figure(input.default);
  return row(input.unit, `${figure(input.min)} to ${figure(input.max)}${usually}`, fallback);
}

function section({ id, name, equation, output, inputs, citations }: Formula): string {
  const source = citations.map(cited).join("; ") || "plain mechanics, from no catalogue";
  return [
    `### ${name.en}`,
    `\`${id}\` gives \`${output.symbol}\`${output.unit && ` in ${output.unit}`}. Source: ${source}.`,
    `\`\`\`text\n${equation.replaceAll("; ", "\n")}\n\`\`\``,
    table(
      ["Input", "Symbol", "Meaning", "Unit", "Range", "Default"],
      inputs.flatMap((input) => inputRows(input)),
    ),
  ].join("\n\n");
}

function chapter(title: string, family: Formula["family"], basis: Formula["basis"]): string[] {
  return [`## ${title}`, ...FORMULAS.filter((each) => each.family === family && each.basis === basis).map(section)];
}

/** The text of docs/formulas.md. */
export function formulasPage(): string {
  const chapters = [
    ...chapter("Ball screws", "ball-screw", "catalogue"),
    ...chapter("Motion and motor", "ball-screw", "mechanics"),
    ...chapter("Crossed rollers", "crossed-roller", "catalogue"),
  ];
  return `${[INTRODUCTION, ...chapters].join("\n\n")}\n`;
}
