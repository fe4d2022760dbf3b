import { mkdir, open, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { codeOf, explained, refusal } from "../refusal.ts";
import { INDEX_VERSION, type StoredDocument } from "./format.ts";
import { copiesFolder, indexPath, readIndex } from "./read-index.ts";

/** A reader, or a crash, sees the old file or the new one and never a part. */
async function writeAtomically(path: string, content: string | Uint8Array): Promise<void> {
  const draft = `${path}.tmp`;
  try {
    const file = await open(draft, "w");
    try {
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}

/** Two writers at once would each drop the other's documents. */
async function locked(folder: string, action: () => Promise<void>): Promise<void> {
  const lock = join(folder, "ingest.lock");
  await writeFile(lock, "", { flag: "wx" }).catch((error: unknown) => {
    if (codeOf(error) !== "EEXIST") throw error;
    throw refusal(lock, "another ingest is writing this index: try again or, if none is running, delete this file");
  });
  try {
    await action();
  } finally {
    await rm(lock, { force: true });
  }
}

/** Copies go in first and leave last, so that the index never names a file that is not there. */
export async function changeIndex(
  folder: string,
  change: (documents: StoredDocument[]) => StoredDocument[],
  copies: Map<string, Uint8Array> = new Map(),
): Promise<void> {
  try {
    await mkdir(copiesFolder(folder), { recursive: true });
    await locked(folder, async (): Promise<void> => {
      const before = (await readIndex(folder)) ?? [];
      const documents = change(before);
      for (const [name, bytes] of copies) await writeAtomically(join(copiesFolder(folder), name), bytes);
      await writeAtomically(indexPath(folder), `${JSON.stringify({ version: INDEX_VERSION, documents })}\n`);
      const unused = before.filter(({ copy }) => !documents.some((kept) => kept.copy === copy));
      for (const { copy } of unused) await rm(join(copiesFolder(folder), copy), { force: true });
    });
  } catch (error) {
    throw explained(error, folder);
  }
}
