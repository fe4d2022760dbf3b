import { join } from "node:path";
import { PROJECT_ROOT, readSources } from "@raceway/catalog/tools";
import { expect, test } from "vitest";
import { readRules } from "./read-rules.ts";
import { ruleReference } from "./reference.ts";
import { sectionProblems } from "./sections.ts";

const sources = readSources();

test("docs/rules.md is current", async () => {
  await expect(ruleReference(readRules(), sources)).toMatchFileSnapshot(join(PROJECT_ROOT, "docs/rules.md"));
});

test("every section of prose has rules, or a reason why not", () => {
  expect(sectionProblems(readRules(), sources)).toEqual([]);
});

test("a section that loses its only rule is reported, and so is a stale reason", () => {
  const files = readRules();
  const { ballScrew } = files.families;
  ballScrew.rules = ballScrew.rules.filter(({ name }) => name !== "central-lubrication");
  files.unruled.push({ reason: "None.", sections: { "hiwin-es": ["3.1"] } });
  expect(sectionProblems(files, sources)).toEqual([
    'hiwin-it "10.9" has no rule and no reason',
    'hiwin-es "3.1" is listed without rules, but has some or is no section of prose',
  ]);
});
