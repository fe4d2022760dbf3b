// A git URL installs one package, so dist/ gathers them all: `@raceway/core` becomes `raceway/core`.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, setUp } from "./workspace.mjs";

const BUNDLE = join(ROOT, "dist");
const WORKSPACE_IMPORT = /\b(from |import\(?\s*)"@raceway\//g;

await setUp(["build", "types"]);
rmSync(BUNDLE, { recursive: true, force: true });

for (const name of readdirSync(join(ROOT, "packages"))) {
  const folder = join(ROOT, "packages", name);
  /** @type {{ files: string[] }} */
  const { files } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  for (const file of files.filter((file) => file !== "NOTICE"))
    cpSync(join(folder, file), join(BUNDLE, name, file), { recursive: true });
}

for (const file of readdirSync(BUNDLE, { recursive: true, encoding: "utf8" })) {
  if (!/\.(js|d\.ts)$/.test(file)) continue;
  const path = join(BUNDLE, file);
  writeFileSync(path, readFileSync(path, "utf8").replace(WORKSPACE_IMPORT, '$1"raceway/'));
}
