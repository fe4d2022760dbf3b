import { type Citation, type FieldError, InputError, LANGS, type Localized } from "@raceway/core";
import { FAMILIES, type Family } from "../facts/definition.ts";
import guidance from "../generated/guidance.ts";
import type { HouseRules, Rule } from "../review/rule.ts";
import { checkRule } from "./check-rule.ts";
import { decode } from "./decode.ts";
import { isObject, type Json, Problems } from "./fields.ts";
import { inputsOf } from "./inputs.ts";

const FORMAT_VERSION = 1;
const MAX_RULES = 500;

type HouseRule = Omit<Rule, "inputs" | "citations"> & { family: Family; citation?: HouseCitation };
type HouseCitation = { title: string; section: string; pages?: string[] };

function checkCitation(citation: unknown, path: string, problems: Problems): void {
  if (citation === undefined || !problems.object(citation, path, ["title", "section"], ["pages"])) return;
  for (const key of ["title", "section"]) problems.text(citation[key], `${path}.${key}`, 200);
  problems.each(citation.pages, `${path}.pages`, (page, at) => problems.text(page, at, 20));
}

function checkFile(file: unknown, problems: Problems): void {
  if (isObject(file) && file.version !== FORMAT_VERSION) {
    const found = file.version === undefined ? "is required" : `${JSON.stringify(file.version)} is not known`;
    problems.add("version", `${found}: this release reads version ${FORMAT_VERSION}`);
    return;
  }
  if (!problems.object(file, "", ["version", "distributor", "rules"])) return;
  problems.text(file.distributor, "distributor", 120);
  if (Array.isArray(file.rules) && file.rules.length > MAX_RULES) {
    problems.add("rules", `holds more than ${MAX_RULES} rules`);
    return;
  }
  const taken = new Map<unknown, string>();
  for (const family of FAMILIES) for (const { id } of guidance()[family].rules) taken.set(id, "a catalogue rule");
  problems.each(file.rules, "rules", (rule, path) => {
    if (!isObject(rule)) return problems.add(path, "must be an object");
    if (taken.has(rule.id)) problems.add(`${path}.id`, `"${rule.id}" is ${taken.get(rule.id)}, and cannot be replaced`);
    else if (rule.id !== undefined) taken.set(rule.id, `the id of ${path}`);
    if (!problems.oneOf(rule.family ?? null, `${path}.family`, FAMILIES)) return;
    checkRule(rule, path, guidance()[rule.family as Family], problems, ["family", "citation"]);
    checkCitation(rule.citation, `${path}.citation`, problems);
  });
}

/** A language that the distributor left out shows English, or else the first that there is. */
function inEveryLanguage(text: unknown): Localized {
  const given: Json = isObject(text) ? text : { en: text };
  const fallback = given.en ?? Object.values(given)[0];
  return Object.fromEntries(LANGS.map((lang) => [lang, given[lang] ?? fallback])) as Localized;
}

function houseCitation({ title, section, pages }: HouseCitation): Citation {
  return { source: "house", title, section, pages: pages ?? [], pageBasis: pages ? "exact" : "none" };
}

function toRule({ family, citation, ...rule }: HouseRule, distributor: string): Rule {
  rule.message = inEveryLanguage(rule.message);
  for (const owner of [rule, rule.caution]) if (owner?.remedy) owner.remedy = inEveryLanguage(owner.remedy);
  for (const note of rule.notes ?? []) note.text = inEveryLanguage(note.text);
  const citations = citation ? [houseCitation(citation)] : [];
  return { ...rule, inputs: inputsOf(rule, guidance()[family]), citations, distributor };
}

function refusal(fileName: string, errors: FieldError[]): InputError {
  return new InputError(errors.map(({ path, message }) => ({ path, message: `${message} (in ${fileName})` })));
}

/** Reads one file of a distributor's own rules; an `InputError` lists each fault with its field and the file. */
export function parseHouseRules(content: string | Uint8Array | object, fileName = "the house rules"): HouseRules {
  let file: unknown;
  try {
    file = decode(content);
  } catch (error) {
    throw new InputError([{ path: "", message: `${fileName} ${(error as Error).message}` }]);
  }
  const problems = new Problems();
  checkFile(file, problems);
  if (problems.errors.length > 0) throw refusal(fileName, problems.errors);
  const { distributor, rules } = file as { distributor: string; rules: HouseRule[] };
  const of = (family: Family): Rule[] =>
    rules.filter((rule) => rule.family === family).map((rule) => toRule(rule, distributor));
  return { distributor, rules: { ballScrew: of("ballScrew"), crossedRoller: of("crossedRoller") } };
}
