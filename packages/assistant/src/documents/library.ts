import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Documents } from "../assistant.ts";
import { once } from "../language/once.ts";
import { codeOf } from "./refusal.ts";
import { PassageIndex } from "./search/passages.ts";
import { documentsSkill } from "./skill.ts";
import { copiesFolder, requireIndex } from "./store/read-index.ts";
import { documentsTool } from "./tool.ts";

interface DocumentFile {
  bytes: Uint8Array<ArrayBuffer>;
  mediaType: string;
}

export interface DocumentLibrary extends Documents {
  /** The copy behind a link to `/documents/{name}`. */
  file(name: string): Promise<DocumentFile | undefined>;
}

/** An index as it is now, for `createAssistant`. `baseUrl` is the public address of the server that serves its files. */
export async function openDocuments(
  folder: string,
  { baseUrl = "" }: { baseUrl?: string | undefined } = {},
): Promise<DocumentLibrary> {
  const documents = await requireIndex(folder);
  const index = once(() => new PassageIndex(documents));
  return {
    skill: documentsSkill(index, baseUrl),
    tool: documentsTool(index, baseUrl),
    async file(name: string): Promise<DocumentFile | undefined> {
      if (!documents.some(({ copy, url }) => copy === name && url === undefined)) return undefined;
      try {
        const bytes = await readFile(join(copiesFolder(folder), name));
        return { bytes, mediaType: name.endsWith(".pdf") ? "application/pdf" : "text/plain; charset=utf-8" };
      } catch (error) {
        if (codeOf(error) === "ENOENT") return undefined;
        throw error;
      }
    },
  };
}
