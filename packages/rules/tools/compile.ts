import { cite, type readSources } from "@raceway/catalog/tools";
import { type Citation, LANGS, type Lang, type Localized } from "@raceway/core";
import type { FactDefinition, Family } from "../src/facts/definition.ts";
import { isObject } from "../src/house/fields.ts";
import { inputsOf } from "../src/house/inputs.ts";
import type { Guidance } from "../src/review/rule.ts";
import type { SheetPlans } from "../src/sheet/step.ts";
import type { FamilyFiles, RuleFile, RuleFiles } from "./read-rules.ts";

export interface Compiled {
  guidance: Guidance;
  phrases: Record<Lang, string[]>;
  sheets: SheetPlans;
}

function byFamily<T>({ families }: RuleFiles, compile: (family: FamilyFiles) => T): Record<Family, T> {
  return { ballScrew: compile(families.ballScrew), crossedRoller: compile(families.crossedRoller) };
}

/** Swaps each text for its place in `texts`. */
function withoutTexts<T>(data: T, texts: string[]): T {
  const json = JSON.stringify(data, (_, value: unknown) => {
    if (!isObject(value) || !LANGS.every((lang) => lang in value)) return value;
    const text = JSON.stringify(value);
    return texts.includes(text) ? texts.indexOf(text) : texts.push(text) - 1;
  });
  return JSON.parse(json);
}

/** What runs: citations in place of line numbers, no examples, and the texts apart by language. */
export function compile(files: RuleFiles, sources: ReturnType<typeof readSources>): Compiled {
  const citationsOf = (refs: RuleFile["refs"] = []): Citation[] => refs.map((ref) => cite(sources, ref));
  const guidance = byFamily(files, (family) => ({
    facts: family.facts,
    values: family.values,
    rules: family.rules.map(({ rule: { refs, derived: _derived, examples: _examples, ...rule } }) => ({
      ...rule,
      inputs: inputsOf(rule, family),
      citations: citationsOf(refs),
    })),
  }));
  const sheets = byFamily(files, ({ sheet }) => ({
    title: sheet.title,
    steps: sheet.steps.map(({ refs, derived: _derived, ...step }) => ({ ...step, citations: citationsOf(refs) })),
  }));
  const texts: string[] = [];
  const stripped = withoutTexts(guidance, texts);
  const inLang = (lang: Lang): string[] => texts.map((text) => (JSON.parse(text) as Localized)[lang]);
  return { guidance: stripped, phrases: { es: inLang("es"), en: inLang("en"), it: inLang("it") }, sheets };
}

function fieldOf([name, { type, values, label, unit }]: [string, FactDefinition]): string {
  const allowed = values?.map((value) => JSON.stringify(value)).join(" | ") ?? type;
  return `  /** ${(label as Localized).en}${unit ? ` (${unit})` : ""} */\n  ${name}?: ${allowed} | undefined;\n`;
}

/** The facts as TypeScript interfaces. */
export function factTypes({ families }: RuleFiles): string {
  const interfaces = Object.entries(families).map(([family, { facts }]) => {
    const name = family.replace(/^./, (initial) => initial.toUpperCase());
    const fields = (kind: string): string =>
      Object.entries(facts)
        .filter(([, fact]) => fact.kind === kind)
        .map(fieldOf)
        .join("");
    return `export interface ${name}Installation {\n${fields("installation")}}\n
export interface ${name}Facts extends ${name}Installation {\n${fields("design")}}\n`;
  });
  return interfaces.join("\n");
}
