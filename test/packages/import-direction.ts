import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, posix } from "node:path";
import ts from "typescript";
import { folderOf, manifestIn, packageOf } from "./workspace.ts";

const SIZING = ["core", "catalog", "rules", "selector"];

const MAY_IMPORT: Record<string, string[]> = {
  core: [],
  catalog: ["core"],
  rules: ["core", "catalog"],
  selector: ["core", "catalog", "rules"],
  assistant: SIZING,
  api: [...SIZING, "assistant"],
  cli: [...SIZING, "assistant", "api"],
  widget: SIZING,
  demo: [...SIZING, "widget"],
};

const MAY_USE_NODE = ["assistant", "cli"];
/** These would bring Node's modules in at one remove. */
const NODE_ONLY_ENTRY = /^@raceway\/assistant\/(documents|mcp)$/;
const TEST_ONLY = /\.test\.ts$|(^|\/)testing(\/|\.ts$)/;

export const LAYERS: string[] = Object.keys(MAY_IMPORT);

/** Paths are relative to the package, as in `src/index.ts`. */
export interface SourceFile {
  layer: string;
  path: string;
  text: string;
}

export function shippedSources(layer: string): SourceFile[] {
  return readdirSync(join(folderOf(layer), "src"), { recursive: true, encoding: "utf8" })
    .map((path) => `src/${path.replaceAll("\\", "/")}`)
    .filter((path) => path.endsWith(".ts") && !TEST_ONLY.test(path))
    .map((path) => ({ layer, path, text: readFileSync(join(folderOf(layer), path), "utf8") }));
}

function faultOf({ layer, path }: SourceFile, specifier: string): string | undefined {
  // Made by the widget's own build.
  if (layer === "widget" && specifier.startsWith("virtual:")) return undefined;
  if (specifier.startsWith(".")) {
    const target = posix.join(posix.dirname(path), specifier);
    if (TEST_ONLY.test(target)) return "is test code";
    return target.startsWith("src/") || target === "package.json" ? undefined : "is outside the package's src";
  }
  if (isBuiltin(specifier) || NODE_ONLY_ENTRY.test(specifier))
    return MAY_USE_NODE.includes(layer) ? undefined : "needs Node";
  const [scope, name = "", entry] = specifier.split("/");
  if (scope === "@raceway" && !MAY_IMPORT[layer]?.includes(name)) return "points the wrong way";
  if (scope === "@raceway" && entry === "tools") return "is not published";
  const { dependencies, devDependencies } = manifestIn(folderOf(layer));
  const isBundled = ["widget", "cli", "demo"].includes(layer);
  const declared = { ...dependencies, ...(isBundled && devDependencies) };
  return packageOf(specifier) in declared ? undefined : "is not among the package's dependencies";
}

/** Imports of types count too, as do re-exports, `import()` and `require()`. */
export function importFaults(file: SourceFile): string[] {
  return ts.preProcessFile(file.text, true, true).importedFiles.flatMap(({ fileName }) => {
    const fault = faultOf(file, fileName);
    return fault ? `${file.layer}/${file.path}: "${fileName}" ${fault}` : [];
  });
}
