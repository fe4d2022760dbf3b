import { cite, place, type readSources } from "@raceway/catalog/tools";
import type { Localized } from "@raceway/core";
import type { Condition } from "../src/conditions/condition.ts";
import type { FactDefinition } from "../src/facts/definition.ts";
import { inputsOf } from "../src/house/inputs.ts";
import type { Text } from "../src/text/phrases.ts";
import type { Example, FamilyFiles, RuleFile, RuleFiles } from "./read-rules.ts";
import { mapSections, type SectionEntry } from "./sections.ts";

type Sources = ReturnType<typeof readSources>;

const FAMILY_TITLES = { ballScrew: "Ball screw", crossedRoller: "Crossed roller" };
const SIGNS = {
  equal: "=",
  notEqual: "≠",
  in: "in",
  notIn: "not in",
  lessThan: "<",
  lessThanInclusive: "≤",
  greaterThan: ">",
  greaterThanInclusive: "≥",
};

const english = (text: Text): string => (text as Localized).en;
const code = (names: string[]): string => names.map((name) => `\`${name}\``).join(", ");

function table(headings: string[], rows: string[][]): string {
  return [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function formula(condition: Condition, nested = false): string {
  if ("not" in condition) return `not (${formula(condition.not)})`;
  if ("fact" in condition) {
    const { fact, operator, value } = condition;
    const other = typeof value === "object" && "fact" in value ? value.fact : JSON.stringify(value);
    return `${fact} ${SIGNS[operator]} ${other}`;
  }
  const [parts, word] = "all" in condition ? [condition.all, " and "] : [condition.any, " or "];
  const joined = parts.map((part) => formula(part, true)).join(word);
  return nested && parts.length > 1 ? `(${joined})` : joined;
}

function exampleOf({ facts, status }: Example): string {
  return `\`${JSON.stringify(facts)}\` → ${status === "absent" ? "left out" : status}`;
}

function describeRule(rule: RuleFile, family: FamilyFiles, sources: Sources): string {
  const { applies, raisedBy, conditions, caution, remedy, notes = [], examples, severity } = rule;
  const sides = [examples.find(({ status }) => status === severity), examples.find(({ status }) => status === "pass")];
  const lines = [
    raisedBy && `Runs once one of these is given: ${code(raisedBy)}`,
    applies && `Applies when \`${formula(applies)}\``,
    conditions ? `**${severity}** when \`${formula(conditions)}\`${remedy && `. ${english(remedy)}`}` : "**info** only",
    caution &&
      `**warn** when \`${formula(caution.conditions)}\`${caution.remedy ? `. ${english(caution.remedy)}` : ""}`,
    ...notes.map(({ when, text }) => `When \`${formula(when)}\`: ${english(text)}`),
    `Facts: ${code(inputsOf(rule, family))}`,
    rule.values && `Values: ${code(Object.keys(rule.values))}`,
    `Examples: ${sides.flatMap((example) => (example ? [exampleOf(example)] : [])).join("; ")}`,
    `Sources: ${[...new Set(rule.refs.map((ref) => place(cite(sources, ref))))].join("; ")}`,
  ];
  return `### ${rule.id}\n\n${english(rule.message)}\n\n${lines.flatMap((line) => (line ? [`- ${line}`] : [])).join("\n")}`;
}

function factRow([name, { kind, fromPart, type, unit, values, example, label }]: [string, FactDefinition]): string[] {
  const allowed = values ? code(values) : [type, unit, example && `such as \`${example}\``].filter(Boolean).join(", ");
  return [code([name]), english(label), allowed, fromPart ? "from `part`" : kind];
}

function sectionRow({ section, rules, steps, reason }: SectionEntry): string[] {
  const ruled = rules.map((id) => `[${id}](#${id})`).join(", ");
  return [section, `${ruled || reason}${steps.length > 0 ? ` Sheet: ${code(steps)}.` : ""}`];
}

/** The text of docs/rules.md. */
export function ruleReference(files: RuleFiles, sources: Sources): string {
  const families = Object.entries(files.families) as [keyof RuleFiles["families"], FamilyFiles][];
  const sections = mapSections(files, sources);
  const counts = families.map(([name, { rules }]) => `${rules.length} for \`${name}\``);
  const blocks = [
    "# Rule reference",
    `The catalogues' guidance as rules: ${counts.join(" and ")}. [Design guidance](guidance.md) explains findings and the format. A name in braces stands for the figure of the case at hand.`,
    "This page is generated from `rules/` by `npm run docs`.",
    ...families.flatMap(([name, family]) => [
      `## ${FAMILY_TITLES[name]} rules`,
      ...family.rules.map(({ rule }) => describeRule(rule, family, sources)),
    ]),
    ...families.flatMap(([name, { facts }]) => [
      `## ${FAMILY_TITLES[name]} facts`,
      table(["Fact", "Meaning", "Type", "Kind"], Object.entries(facts).map(factRow)),
    ]),
    "## Catalogue sections",
    "Each section of prose, with its rules or the reason why it has none.",
    ...sources.flatMap(({ id }) => [
      `### ${id}`,
      table(["Section", "Rules"], sections.filter(({ source }) => source === id).map(sectionRow)),
    ]),
  ];
  return `${blocks.join("\n\n")}\n`;
}
