import { existsSync, readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { ApiOptions } from "@raceway/api";

type Files = NonNullable<ApiOptions["files"]>;

function pathsIn(folder: string, prefix: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? pathsIn(join(folder, entry.name), `${prefix}/${entry.name}`) : `${prefix}/${entry.name}`,
  );
}

/** The widget's files and, unless it is switched off, the demo's. */
export function publicFiles(folder: string, withDemo: boolean): Files {
  const paths = existsSync(folder) ? pathsIn(folder, "") : [];
  return new Map(
    paths
      .filter((path) => withDemo || path.startsWith("/widget/"))
      .map((path) => [path, async () => new Uint8Array(await readFile(join(folder, path)))]),
  );
}
