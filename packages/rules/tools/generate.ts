import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { PROJECT_ROOT, readSources, report, writeModule } from "@raceway/catalog/tools";
import { LANGS } from "@raceway/core";
import { compile, factTypes } from "./compile.ts";
import { readRules } from "./read-rules.ts";
import { validate } from "./validate.ts";

const pathOf = (name: string): string => fileURLToPath(new URL(`../src/generated/${name}.ts`, import.meta.url));

function write(name: string, type: string, typeFile: string | undefined, data: unknown): void {
  const imports = typeFile ? `import type { ${type} } from "../${typeFile}.ts";` : "";
  writeModule({ path: pathOf(name), imports, type, data });
}

const files = readRules();
const sources = readSources();
const problems = validate(files, sources);
if (problems.length === 0) {
  const { guidance, phrases, sheets } = compile(files, sources);
  const { bandsMm, deviationsUm } = JSON.parse(
    readFileSync(join(PROJECT_ROOT, "catalog/standards/iso286.json"), "utf8"),
  );
  write("guidance", "Guidance", "review/rule", guidance);
  write("sheets", "SheetPlans", "sheet/step", sheets);
  write("iso286", "Iso286", "values/iso286", { bandsMm, deviationsUm });
  for (const lang of LANGS) write(`phrases-${lang}`, "string[]", undefined, phrases[lang]);
  writeFileSync(pathOf("fact-types"), factTypes(files));
}
report(problems, `Compiled ${Object.values(files.families).flatMap(({ rules }) => rules).length} rules.`);
