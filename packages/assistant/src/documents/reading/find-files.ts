import { readdir, stat } from "node:fs/promises";
import { basename, join, resolve, sep } from "node:path";
import { explained, refusal } from "../refusal.ts";
import { COPY_NAME } from "../store/format.ts";

const READABLE = /\.(?:pdf|txt|md)$/i;

async function filesAt(path: string): Promise<string[]> {
  if (!(await stat(path)).isDirectory()) return [path];
  const names = (await readdir(path, { recursive: true })).filter(
    // The folder may hold an index, whose copies are not documents of their own.
    (name) =>
      READABLE.test(name) && !COPY_NAME.test(basename(name)) && !name.split(sep).some((part) => part.startsWith(".")),
  );
  if (names.length === 0) throw refusal(path, "holds no .pdf, .txt or .md file");
  return names.sort().map((name) => join(path, name));
}

/** The files named, and those in the folders named, once each. */
export async function findFiles(paths: string[]): Promise<string[]> {
  const byName = new Map<string, string>();
  for (const path of paths) {
    for (const file of await filesAt(path).catch((error: unknown) => Promise.reject(explained(error, path)))) {
      const namesake = byName.get(basename(file));
      if (namesake && resolve(namesake) !== resolve(file))
        throw refusal(file, `has the same name as ${namesake}: rename one`);
      byName.set(basename(file), file);
    }
  }
  return [...byName.values()];
}
