import { LANGS } from "@raceway/core";
import { OPERATORS, ORDERING_OPERATORS } from "../conditions/condition.ts";
import type { FamilyGuidance } from "../review/rule.ts";
import { placeholdersOf } from "../text/wording.ts";
import { type Context, checkName, checkValue, declareValues, expectType } from "./check-values.ts";
import { isObject, type Json, type Problems } from "./fields.ts";

const MAX_TEXT_CHARS = 2000;
const REQUIRED = ["id", "severity", "message"];
const OPTIONAL = [
  "raisedBy",
  "applies",
  "values",
  "prescribes",
  "refinedBy",
  "conditions",
  "caution",
  "notes",
  "remedy",
];

export type Vocabulary = Pick<FamilyGuidance, "facts" | "values">;

export function contextOf({ facts, values }: Vocabulary, problems: Problems): Context {
  const context: Context = { problems, names: new Map(Object.entries(facts)) };
  declareValues(values, "values", context);
  return context;
}

function checkComparison(comparison: Json, path: string, context: Context): void {
  const { problems } = context;
  problems.object(comparison, path, ["fact", "operator", "value"]);
  const { operator, value } = comparison;
  const fact = checkName(comparison.fact, `${path}.fact`, context);
  const at = `${path}.value`;
  if (!problems.oneOf(operator, `${path}.operator`, OPERATORS) || value === undefined) return;
  if (value === null || (isObject(value) && !("fact" in value))) {
    problems.add(at, 'must be a figure or { "fact": name }; work a limit out under "values"');
    return;
  }
  const ordering = (ORDERING_OPERATORS as readonly unknown[]).includes(operator);
  const listed = operator === "in" || operator === "notIn";
  if (ordering || listed) expectType(fact, ordering ? "number" : "string", `${path}.fact`, context);
  const shape = checkValue(value, at, context);
  if (listed && shape.type !== "list") problems.add(at, "must be a list");
  else if (!listed) expectType(shape, ordering ? "number" : fact.type, at, context);
  if (fact.values && !isObject(value)) for (const each of [value].flat()) problems.oneOf(each, at, fact.values);
}

export function checkCondition(condition: unknown, path: string, context: Context, top = true): void {
  if (condition === undefined) return;
  const { problems } = context;
  const join = isObject(condition) && ["all", "any", "not"].find((key) => key in condition);
  if (!isObject(condition) || (top && !join)) problems.add(path, 'must be an object with "all", "any" or "not"');
  else if (!join) checkComparison(condition, path, context);
  else {
    problems.object(condition, path, [join]);
    const visit = (each: unknown, at: string): void => checkCondition(each, at, context, false);
    if (join === "not") visit(condition.not, `${path}.not`);
    else problems.each(condition[join], `${path}.${join}`, visit);
  }
}

/** One text for every language, or one for each language that it has. */
export function checkText(text: unknown, path: string, context: Context): void {
  if (text === undefined) return;
  const { problems } = context;
  if (isObject(text)) problems.object(text, path, [], [...LANGS]);
  const versions = isObject(text)
    ? Object.entries(text).map(([lang, each]) => [`${path}.${lang}`, each])
    : [[path, text]];
  if (versions.length === 0) problems.add(path, `needs a text in one of ${LANGS.join(", ")}`);
  for (const [at, version] of versions as [string, unknown][]) {
    if (!problems.text(version, at, MAX_TEXT_CHARS)) continue;
    for (const name of placeholdersOf(version)) checkName(name, at, context);
  }
}

export function checkNotes(notes: unknown, path: string, context: Context): void {
  context.problems.each(notes, path, (note, at) => {
    if (!context.problems.object(note, at, ["when", "text"])) return;
    checkCondition(note.when, `${at}.when`, context);
    checkText(note.text, `${at}.text`, context);
  });
}

/** Checks the fields that the catalogues' rules and house rules share; `extra` names the caller's own. */
export function checkRule(rule: Json, path: string, vocabulary: Vocabulary, problems: Problems, extra: string[]): void {
  const context = contextOf(vocabulary, problems);
  const judges = rule.severity === "warn" || rule.severity === "fail";
  const judging = ["conditions", "remedy"];
  const optional = [...OPTIONAL.filter((key) => !judges || !judging.includes(key)), ...extra];
  problems.object(rule, path, judges ? [...REQUIRED, ...judging] : REQUIRED, optional);
  if (problems.text(rule.id, `${path}.id`, 80) && !/^[a-z0-9]+(-[a-z0-9]+)*$/.test(rule.id)) {
    problems.add(`${path}.id`, 'must be written like "max-preload"');
  }
  problems.oneOf(rule.severity, `${path}.severity`, ["info", "warn", "fail"]);
  for (const key of ["raisedBy", "refinedBy"]) {
    problems.each(rule[key], `${path}.${key}`, (name, at) => {
      if (!Object.hasOwn(vocabulary.facts, String(name)))
        problems.add(at, `${JSON.stringify(name)} is not a declared fact`);
    });
  }
  declareValues(rule.values, `${path}.values`, context);
  problems.each(rule.prescribes, `${path}.prescribes`, (name, at) => checkName(name, at, context));
  for (const key of ["applies", "conditions"]) checkCondition(rule[key], `${path}.${key}`, context);
  for (const key of ["message", "remedy"]) checkText(rule[key], `${path}.${key}`, context);
  checkNotes(rule.notes, `${path}.notes`, context);
  const { caution } = rule;
  if (caution !== undefined && problems.object(caution, `${path}.caution`, ["conditions"], ["remedy"])) {
    checkCondition(caution.conditions, `${path}.caution.conditions`, context);
    checkText(caution.remedy, `${path}.caution.remedy`, context);
  }
}
