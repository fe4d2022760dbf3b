import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderOf, LIBRARIES, manifestIn, PUBLISHED, ROOT } from "./workspace.ts";

const root = manifestIn(ROOT);

test.each(LIBRARIES)("%s publishes its built entry points and no others", (name) => {
  const { exports, publishConfig } = manifestIn(folderOf(name));
  const built = Object.entries(exports)
    .filter(([, target]) => typeof target === "string" || target.default)
    .map(([path, target]) => [path, target.default ? { types: target.types, default: target.default } : target]);
  expect(publishConfig.exports).toEqual(Object.fromEntries(built));
});

test("the root package exports every package's entry points", () => {
  const gathered = PUBLISHED.flatMap((name) => {
    const { exports = {}, publishConfig } = manifestIn(folderOf(name));
    const moved = JSON.stringify(publishConfig.exports ?? exports).replaceAll(':"./', `:"./dist/${name}/`);
    return Object.entries(JSON.parse(moved))
      .filter(([path]) => path !== "./package.json")
      .map(([path, target]) => [`./${name}${path.slice(1)}`, target]);
  });
  expect(root.exports).toEqual({ ...Object.fromEntries(gathered), "./package.json": "./package.json" });
});

test("the root package depends on what the packages depend on, at the same versions", () => {
  const needed = PUBLISHED.flatMap((name) => Object.entries(manifestIn(folderOf(name)).dependencies ?? {}));
  const thirdParty = needed.filter(([name]) => !name.startsWith("@raceway/"));
  expect(new Set(Object.entries(root.dependencies).map(String))).toEqual(new Set(thirdParty.map(String)));
});

test("npm, which installs a git URL, meets no workspace: range in the root package", () => {
  expect(JSON.stringify(root)).not.toContain("workspace:");
});

test("all packages share one version", () => {
  expect(new Set(PUBLISHED.map((name) => manifestIn(folderOf(name)).version))).toEqual(new Set([root.version]));
});

test("the lockfile ties nobody to a registry or a machine", () => {
  const lines = readFileSync(join(ROOT, "pnpm-lock.yaml"), "utf8").split("\n");
  expect(lines.filter((line) => /tarball:|:\/\/|(file|link):\//.test(line) && !/deprecated:/.test(line))).toEqual([]);
});
