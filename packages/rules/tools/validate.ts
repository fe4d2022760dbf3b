import { cite, type readSources, refSchema } from "@raceway/catalog/tools";
import { LANGS, type Localized } from "@raceway/core";
import * as z from "zod";
import { STATUSES } from "../src/finding.ts";
import { checkCondition, checkNotes, checkRule, checkText, contextOf } from "../src/house/check-rule.ts";
import { checkName, checkValue, declareValues } from "../src/house/check-values.ts";
import { isObject, type Json, Problems } from "../src/house/fields.ts";
import { placeholdersOf } from "../src/text/wording.ts";
import type { FamilyFiles, RuleFile, RuleFiles, StepFile } from "./read-rules.ts";

type Sources = ReturnType<typeof readSources>;

const localized = z.strictObject({ es: z.string().min(1), en: z.string().min(1), it: z.string().min(1) });
const factSchema = z.strictObject({
  kind: z.enum(["design", "installation"]),
  type: z.enum(["number", "boolean", "string"]),
  label: localized,
  ...z
    .object({ fromPart: z.boolean(), integer: z.boolean(), min: z.number(), over: z.number(), max: z.number() })
    .partial().shape,
  ...z.object({ askAs: z.string(), unit: z.string(), pattern: z.string(), example: z.string() }).partial().shape,
  values: z.array(z.string()).min(2).optional(),
  valueLabels: z.record(z.string(), localized).optional(),
});
const examplesSchema = z.array(
  z.strictObject({
    facts: z.record(z.string(), z.union([z.number(), z.string(), z.boolean()])),
    status: z.enum([...STATUSES, "absent"]),
    values: z.record(z.string(), z.union([z.number(), z.string(), z.null()])).optional(),
    missing: z.array(z.string()).optional(),
  }),
);

function conforms(schema: z.ZodType, value: unknown, path: string, problems: Problems): boolean {
  const issues = schema.safeParse(value).error?.issues ?? [];
  for (const issue of issues) problems.add([path, ...issue.path].join("."), issue.message);
  return issues.length === 0;
}

export function textsOf(owner: Partial<RuleFile> | StepFile): Localized[] {
  const { message, remedy, caution, notes = [], title, text } = owner as Partial<RuleFile & StepFile>;
  const texts = [title, text, message, remedy, caution?.remedy, ...notes.map((note) => note.text)];
  return texts.filter((each) => each !== undefined) as Localized[];
}

/** Sentence by sentence, since one whose figure is not known is dropped whole. */
function figuresOf(text: string): string {
  const sentences = text.split(". ").map((sentence) => placeholdersOf(sentence).sort().join());
  const figures = text.replace(/\{\w+\}/g, "").match(/\d+([.,]\d+)?/g) ?? [];
  return JSON.stringify([sentences.filter(Boolean), figures.map((figure) => figure.replace(",", ".")).sort()]);
}

function checkLanguages(owner: Partial<RuleFile> | StepFile, path: string, problems: Problems): void {
  for (const text of textsOf(owner)) {
    if (!conforms(localized, text, `${path}.text`, problems)) continue;
    if (new Set(LANGS.map((lang) => figuresOf(text[lang]))).size > 1) {
      problems.add(path, `the languages differ in figures or placeholders: "${text.en}"`);
    }
    if (/\d\.\d/.test(text.es + text.it) || /\d,\d/.test(text.en))
      problems.add(path, `wrong decimal mark: "${text.en}"`);
  }
}

function checkRefs(refs: unknown, path: string, sources: Sources, problems: Problems): void {
  if (!conforms(z.array(refSchema).min(1), refs, path, problems)) return;
  for (const ref of refs as RuleFile["refs"]) {
    try {
      cite(sources, ref);
    } catch (error) {
      problems.add(path, (error as Error).message);
    }
  }
}

function checkExamples({ examples, severity, caution }: RuleFile, path: string, problems: Problems): void {
  if (!conforms(examplesSchema, examples, path, problems)) return;
  const statuses = examples.map(({ status }) => status);
  for (const status of [severity, ...(caution ? ["warn" as const] : [])]) {
    if (!statuses.includes(status)) problems.add(path, `needs an example that gives ${status}`);
  }
  const otherSide = severity === "info" ? ["absent", "unknown", "warn"] : ["pass"];
  if (!statuses.some((status) => otherSide.includes(status))) {
    problems.add(path, `needs an example that gives ${otherSide.join(" or ")}`);
  }
}

function checkStep(step: StepFile, path: string, family: FamilyFiles, sources: Sources, problems: Problems): void {
  const fields = "when each values text opens notes rules rulesIfRaised citesPart refs derived".split(" ");
  problems.object(step, path, ["id", "title"], fields);
  const context = contextOf(family, problems);
  declareValues(step.values, `${path}.values`, context);
  checkCondition(step.when, `${path}.when`, context);
  checkText(step.text, `${path}.text`, context);
  checkNotes(step.notes, `${path}.notes`, context);
  checkName(step.each?.fact, `${path}.each.fact`, context);
  checkValue(step.each?.of, `${path}.each.of`, context);
  checkLanguages(step, path, problems);
  if (step.text || step.notes || !step.rules) checkRefs(step.refs, `${path}.refs`, sources, problems);
  for (const id of [...(step.rules ?? []), ...(step.rulesIfRaised ?? [])]) {
    if (!family.rules.some(({ name }) => name === id)) problems.add(`${path}.rules`, `no rule is called ${id}`);
  }
}

/** Everything that is wrong with the files under rules/. */
export function validate({ families }: Pick<RuleFiles, "families">, sources: Sources): string[] {
  const problems = new Problems();
  const ids = new Set<string>();
  for (const family of Object.values(families)) {
    conforms(z.record(z.string(), factSchema), family.facts, `rules/facts/${family.folder}.json`, problems);
    for (const { path, name, rule } of family.rules) {
      if (!isObject(rule)) problems.add(path, "must be an object");
      if (!isObject(rule)) continue;
      checkRule(rule as Json, path, family, problems, ["refs", "derived", "examples"]);
      if (rule.id !== name) problems.add(`${path}.id`, "must be the file's name");
      if (ids.has(name)) problems.add(`${path}.id`, "is taken");
      ids.add(name);
      checkLanguages(rule, path, problems);
      checkRefs(rule.refs, `${path}.refs`, sources, problems);
      checkExamples(rule, `${path}.examples`, problems);
    }
    for (const step of family.sheet.steps) {
      checkStep(step, `rules/sheets/${family.folder}.json.${step.id}`, family, sources, problems);
    }
  }
  return [...new Set(problems.errors.map(({ path, message }) => `${path}: ${message}`))];
}
