import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT: string = fileURLToPath(new URL("../..", import.meta.url));

export type Exports = Record<string, string | { "raceway-source"?: string; types?: string; default?: string }>;

export interface Manifest {
  name: string;
  version: string;
  exports?: Exports;
  publishConfig?: { exports?: Exports };
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export const LIBRARIES: string[] = ["core", "catalog", "rules", "selector", "assistant", "api"];
export const PUBLISHED: string[] = [...LIBRARIES, "widget", "cli"];

export function folderOf(name: string): string {
  return join(ROOT, name === "cli" || name === "demo" ? "apps" : "packages", name);
}

export function manifestIn(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/** What a library's users can import, and the source behind each. Entries that have no build are our own tools. */
export function entryPoints(name: string): { specifier: string; source: string }[] {
  return Object.entries(manifestIn(folderOf(name)).exports ?? {}).flatMap(([path, target]) =>
    typeof target === "object" && target.default && target["raceway-source"]
      ? { specifier: `@raceway/${name}${path.slice(1)}`, source: join(folderOf(name), target["raceway-source"]) }
      : [],
  );
}

/** `zod/mini` gives `zod`, and `@raceway/core/registry` gives `@raceway/core`. */
export function packageOf(specifier: string): string {
  return specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
}
