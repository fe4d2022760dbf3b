import { createHash } from "node:crypto";
import { readFile, stat } from "node:fs/promises";
import { refusal } from "../refusal.ts";
import type { Page } from "../store/format.ts";
import { DOCUMENT_LIMITS } from "./limits.ts";
import { pagesOfText } from "./read-text.ts";

export interface ReadDocument {
  pages: Page[];
  /** What a link opens: the PDF as it is, or the text in UTF-8. */
  bytes: Uint8Array;
  copy: string;
}

interface ReadOptions {
  encoding: string | undefined;
  onPage(page: number, pages: number): void;
}

function withCopy(pages: Page[], bytes: Uint8Array, extension: string): ReadDocument {
  return { pages, bytes, copy: `${createHash("sha256").update(bytes).digest("hex")}.${extension}` };
}

export async function readDocument(path: string, { encoding, onPage }: ReadOptions): Promise<ReadDocument> {
  const file = await stat(path);
  if (!file.isFile()) throw refusal(path, "is not a file");
  if (file.size === 0) throw refusal(path, "is empty");
  if (file.size > DOCUMENT_LIMITS.fileBytes) {
    throw refusal(
      path,
      `is larger than the limit of ${DOCUMENT_LIMITS.fileBytes / 1e6} MB: split it, or reduce its images`,
    );
  }
  const bytes = await readFile(path);
  if (/\.pdf$/i.test(path) || bytes.toString("latin1", 0, 5) === "%PDF-") {
    const { readPdf } = await import("./read-pdf.ts");
    return withCopy(await readPdf(bytes, path, onPage), bytes, "pdf");
  }
  const { decode } = await import("./decode.ts");
  const pages = pagesOfText(decode(bytes, path, encoding), path);
  return withCopy(pages, Buffer.from(pages.map(({ text }) => text).join("\n\f")), "txt");
}
