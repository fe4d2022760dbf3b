import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";
import { expect, onTestFinished, test } from "vitest";
import { entryPoints, folderOf, LIBRARIES, ROOT } from "../packages/workspace.ts";
import { ExportDescriber } from "./describe-exports.ts";

const base = ts.readConfigFile(join(ROOT, "tsconfig.base.json"), ts.sys.readFile).config;
const { options } = ts.convertCompilerOptionsFromJson(base.compilerOptions, ROOT);

const ENTRIES = {
  ...Object.fromEntries(LIBRARIES.map((name) => [name, entryPoints(name)])),
  widget: [{ specifier: "@raceway/widget", source: join(folderOf("widget"), "src/types.ts") }],
};

test("the snapshot of exports is current", { timeout: 300_000 }, async () => {
  const sources = Object.values(ENTRIES).flatMap((entries) => entries.map(({ source }) => source));
  const describer = new ExportDescriber(sources, options);
  for (const [name, entries] of Object.entries(ENTRIES)) {
    const text = entries.map(({ specifier, source }) => `# ${specifier}\n${describer.describe(source)}\n`).join("\n");
    await expect(text).toMatchFileSnapshot(`snapshots/exports-${name}.txt`);
  }
});

test("a break changes the description, however deep it lies; a new body does not", () => {
  const folder = mkdtempSync(join(tmpdir(), "raceway-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const original = `
    interface Phase { forceN: number; kind?: "run" | "dwell" }
    export function life(input: { phases: Phase[] }, factor = 1): { hours: number } { return { hours: factor }; }`;
  const described = (text) => {
    const file = join(folder, "module.ts");
    writeFileSync(file, text);
    return new ExportDescriber([file], { strict: true, lib: ["lib.es5.d.ts"], types: [] }).describe(file);
  };
  const before = described(original);
  const breaks = [
    ["function life", "function lifeH"],
    ["forceN", "loadN"],
    ["kind?", "kind"],
    [' | "dwell"', ""],
    ["factor = 1", "factor: number"],
    ["hours: number", "hours: number | null"],
  ];
  for (const [from, to] of breaks) expect(described(original.replace(from, to)), to).not.toBe(before);
  expect(described(original.replace("hours: factor", "hours: 2 * factor"))).toBe(before);
});
