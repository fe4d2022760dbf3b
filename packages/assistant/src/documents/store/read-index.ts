import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { codeOf, explained, refusal } from "../refusal.ts";
import { INDEX_VERSION, indexSchema, type StoredDocument } from "./format.ts";

export const indexPath = (folder: string): string => join(folder, "index.json");
export const copiesFolder = (folder: string): string => join(folder, "files");

const DAMAGED = "is damaged or is no document index: move it away and ingest the files again";

function parse(text: string, path: string): StoredDocument[] {
  let stored: { version?: unknown } | null;
  try {
    stored = JSON.parse(text);
  } catch {
    throw refusal(path, DAMAGED);
  }
  if (typeof stored?.version === "number" && stored.version > INDEX_VERSION) {
    throw refusal(path, `is version ${stored.version} and needs a newer Raceway; this one reads ${INDEX_VERSION}`);
  }
  const parsed = indexSchema.safeParse(stored);
  if (!parsed.success) throw refusal(path, DAMAGED);
  return parsed.data.documents;
}

/** Undefined when the folder has no index yet. */
export async function readIndex(folder: string): Promise<StoredDocument[] | undefined> {
  const path = indexPath(folder);
  try {
    return parse(await readFile(path, "utf8"), path);
  } catch (error) {
    if (codeOf(error) === "ENOENT") return undefined;
    throw explained(error, path);
  }
}

export async function requireIndex(folder: string): Promise<StoredDocument[]> {
  const documents = await readIndex(folder);
  if (!documents) throw refusal(folder, "has no document index: make one with raceway ingest");
  return documents;
}
