import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

export interface DataModule {
  path: string;
  /** Import lines for the names in `type`. */
  imports: string;
  type: string;
  data: unknown;
}

/** Writes a module whose default export returns the data, parsed at first use: JSON.parse beats a literal. */
export function writeModule({ path, imports, type, data }: DataModule): void {
  const json = JSON.stringify(data).replace(/['\\]/g, "\\$&");
  const source = `${imports}
let data: ${type} | undefined;
export default function load(): ${type} {
  data ??= JSON.parse('${json}') as ${type};
  return data;
}
`;
  if (existsSync(path) && readFileSync(path, "utf8") === source) return;
  mkdirSync(dirname(path), { recursive: true });
  const draft = `${path}.${process.pid}.draft`;
  writeFileSync(draft, source);
  renameSync(draft, path);
}
