import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import ts from "typescript";
import { expect } from "vitest";
import { manifestIn, packageOf, ROOT } from "../workspace.ts";

/** The assistant's dist/tools are the tools that it answers with, not build tools. */
const UNWANTED = /(^|\/)(src|(?<!dist\/)tools|testing|node_modules)\/|\.test\.|(?<!\.d)\.ts$/;

/** Checks an installed package's files. */
export async function expectSoundPackage(folder: string): Promise<void> {
  const read = (file: string): string => readFileSync(join(folder, file), "utf8");
  const manifest = manifestIn(folder);
  const { messages, pkg } = await publint({ pkgDir: folder, pack: false, level: "warning" });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  expect(read("package.json")).not.toMatch(/"raceway-source"|"workspace:/);
  for (const file of ["LICENSE", "NOTICE"]) expect(read(file)).toBe(readFileSync(join(ROOT, file), "utf8"));

  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(
    (file) => !file.startsWith("node_modules"),
  );
  expect(files.filter((file) => UNWANTED.test(file))).toEqual([]);

  const modules = files.filter((file) => /\.(js|d\.ts)$/.test(file));
  expect(modules.filter((file) => read(file).includes(ROOT))).toEqual([]);
  // npm's flat node_modules would hide a missing dependency, and some are loaded only for a model or a PDF.
  const declared = [manifest.name, ...Object.keys(manifest.dependencies ?? {})];
  const undeclared = modules.flatMap((file) =>
    ts
      .preProcessFile(read(file))
      .importedFiles.map(({ fileName }) => fileName)
      .filter((name) => !name.startsWith(".") && !isBuiltin(name) && !declared.includes(packageOf(name)))
      .map((name) => `${file}: ${name}`),
  );
  expect(undeclared).toEqual([]);
}
