import { readdirSync, readFileSync } from "node:fs";
import type { Plugin } from "vite";

const CATALOG = new URL("../../../catalog/", import.meta.url);
const PREFIX = "virtual:column-labels/";

function jsonIn<Content>(folder: string): Content[] {
  const files = readdirSync(new URL(folder, CATALOG), { recursive: true, encoding: "utf8" });
  return files
    .filter((file) => file.endsWith(".json"))
    .map((file) => JSON.parse(readFileSync(new URL(`${folder}/${file}`, CATALOG), "utf8")));
}

/** `virtual:column-labels/<lang>`: the catalogue's own name for each column that a nut, its shaft or a ring has. */
export function columnLabels(): Plugin {
  return {
    name: "column-labels",
    resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : undefined),
    load(id) {
      if (!id.startsWith(`\0${PREFIX}`)) return undefined;
      const lang = id.slice(PREFIX.length + 1);
      const tables = jsonIn<{ family?: string; constants?: object; columns: { key: string }[] }>("tables");
      const keys = new Set(
        tables
          .filter(({ family = "" }) => ["ball-screw", "shaft", "crossed-roller"].includes(family))
          .flatMap(({ constants = {}, columns }) => [...Object.keys(constants), ...columns.map(({ key }) => key)]),
      );
      const labels = jsonIn<Record<string, { label: Record<string, string> }>>("columns")
        .flatMap((columns) => Object.entries(columns))
        .filter(([key]) => keys.has(key))
        .map(([key, { label }]) => [key, label[lang]]);
      return `export default ${JSON.stringify(Object.fromEntries(labels))};`;
    },
  };
}
