import { expect, test } from "vitest";
import { readCatalog } from "../read-catalog.ts";
import { loadLinters, unexplained } from "./audit.ts";
import { auditData } from "./linter.ts";

const files = readCatalog();
const linters = await loadLinters();

test("the catalogue has no unexplained hit", () => {
  expect(unexplained(linters, auditData(files), files.exceptions)).toEqual([]);
});

test("without its errata, the audit finds the tenfold misprint of R50-5T6-FSI", () => {
  const problems = unexplained(linters, auditData({ ...files, errata: [] }), files.exceptions);
  expect(problems.join("\n")).toContain("hiwin-es-r50-5t6-fsi");
});

test("an exception that explains nothing fails", () => {
  const stale = { linter: "none", subjects: ["thk-es-rb-25025"], reason: "outdated" };
  expect(unexplained([], auditData(files), [stale])).toEqual(["none thk-es-rb-25025: this exception explains no hit"]);
});
