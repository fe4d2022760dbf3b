import { readSources } from "@raceway/catalog/tools";
import { expect, test } from "vitest";
import { inputsOf } from "../src/house/inputs.ts";
import { readRules } from "./read-rules.ts";
import { validate } from "./validate.ts";

const sources = readSources();
const files = readRules();

test("the rule files are valid", () => {
  expect(validate(files, sources)).toEqual([]);
});

test("every declared fact is read by some rule", () => {
  for (const family of Object.values(files.families)) {
    const read = family.rules.flatMap(({ rule }) => inputsOf(rule, family));
    expect(Object.keys(family.facts).filter((name) => !read.includes(name) && name !== "source")).toEqual([]);
  }
});

test.each([
  ["no id", (rule) => delete rule.id, /\.id: is required/],
  ["no severity", (rule) => delete rule.severity, /\.severity: is required/],
  ["no citation", (rule) => rule.refs.splice(0), /\.refs: Too small/],
  ["an invented section", (rule) => Object.assign(rule.refs[0], { section: "99" }), /has no section "99"/],
  ["no remedy", (rule) => delete rule.remedy, /\.remedy: is required/],
  ["no Italian", (rule) => delete rule.message.it, /\.text\.it: /],
  ["no examples", (rule) => delete rule.examples, /\.examples: /],
  ["no failing example", (rule) => rule.examples.splice(1), /example that gives fail/],
  ["no passing example", (rule) => rule.examples.shift(), /example that gives pass/],
  ["an undeclared fact", (rule) => Object.assign(rule.conditions.any[0], { fact: "skew" }), /"skew" is not a declared/],
  ["an unknown placeholder", (rule) => Object.assign(rule.remedy, { en: "{skew}" }), /"skew" is not a declared/],
  ["a figure in one language", (rule) => Object.assign(rule.remedy, { es: "Calce 2 mm." }), /languages differ/],
  ["a lost placeholder", (rule) => Object.assign(rule.message, { it: "Spianare." }), /languages differ/],
  ["a table that is not there", (rule) => Object.assign(rule.values, { x: { table: "t", column: "c" } }), /topic "t"/],
])("a rule with %s is rejected", (_, spoil, problem) => {
  const spoilt = structuredClone(files);
  spoil(spoilt.families.ballScrew.rules.find(({ name }) => name === "support-alignment").rule);
  const problems = validate(spoilt, sources);
  expect(problems.join("\n")).toMatch(problem);
  expect(problems.every((each) => each.includes("support-alignment.json"))).toBe(true);
});
