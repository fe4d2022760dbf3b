import { basename, parse } from "node:path";
import { type FieldError, InputError } from "@raceway/core";
import { detectLanguage } from "../language/detect-language.ts";
import { findFiles } from "./reading/find-files.ts";
import { type ReadDocument, readDocument } from "./reading/read-document.ts";
import { tidy } from "./reading/tidy.ts";
import { explained, refusal } from "./refusal.ts";
import { type DocumentSummary, type StoredDocument, summaryOf, webUrl } from "./store/format.ts";
import { readIndex, requireIndex } from "./store/read-index.ts";
import { changeIndex } from "./store/write-index.ts";

export interface IngestProgress {
  path: string;
  file: number;
  files: number;
  /** Both 0 as a file is opened. */
  page: number;
  pages: number;
}

export interface IngestOptions {
  /** For one file. By default the title that it already has in the index, or its name. */
  title?: string | undefined;
  /** For one file: where it is published. `{page}` becomes the page's position; without it, `#page=` is added. */
  url?: string | undefined;
  /** Of text files that are not Unicode. */
  encoding?: string | undefined;
  onProgress?: ((progress: IngestProgress) => void) | undefined;
}

const MAX_TITLE_CHARS = 120;
const LANGUAGE_SAMPLE_CHARS = 20_000;

function checkOptions({ title, url }: IngestOptions, files: number): void {
  if (title !== undefined && (tidy(title) === "" || title.length > MAX_TITLE_CHARS)) {
    throw refusal("title", `must have 1 to ${MAX_TITLE_CHARS} characters`);
  }
  if (url !== undefined && !webUrl.safeParse(url).success) throw refusal("url", "must be an http or https address");
  if (files !== 1 && (title ?? url) !== undefined)
    throw refusal(title ? "title" : "url", `is for one file, not ${files}`);
}

function entryOf(
  path: string,
  { pages, copy }: ReadDocument,
  options: IngestOptions,
  old: StoredDocument[],
): StoredDocument {
  const name = basename(path).normalize("NFC");
  const earlier = old.find((document) => document.name === name);
  const title =
    tidy(options.title ?? earlier?.title ?? parse(name).name.replaceAll("_", " ")).slice(0, MAX_TITLE_CHARS) || name;
  const url = options.url ?? earlier?.url;
  const sample = pages
    .map(({ text }) => text)
    .join(" ")
    .slice(0, LANGUAGE_SAMPLE_CHARS);
  return { name, title, lang: detectLanguage(sample), copy, ...(url && { url }), pages };
}

/** Adds files and folders to an index, each replacing its namesake. If any is refused, nothing is written. */
export async function ingestDocuments(
  folder: string,
  paths: string[],
  options: IngestOptions = {},
): Promise<DocumentSummary[]> {
  const files = await findFiles(paths);
  checkOptions(options, files.length);
  const old = (await readIndex(folder)) ?? [];
  const added: StoredDocument[] = [];
  const copies = new Map<string, Uint8Array>();
  const faults: FieldError[] = [];
  for (const [index, path] of files.entries()) {
    const onPage = (page: number, pages: number): void =>
      options.onProgress?.({ path, file: index + 1, files: files.length, page, pages });
    onPage(0, 0);
    try {
      const read = await readDocument(path, { encoding: options.encoding, onPage });
      added.push(entryOf(path, read, options, old));
      copies.set(read.copy, read.bytes);
    } catch (thrown) {
      const error = explained(thrown, path);
      if (!(error instanceof InputError)) throw error;
      faults.push(...error.errors);
    }
  }
  if (faults.length > 0) throw new InputError(faults);
  const isKept = ({ name }: StoredDocument): boolean => !added.some((document) => document.name === name);
  await changeIndex(folder, (documents) => [...documents.filter(isKept), ...added], copies);
  return added.map(summaryOf);
}

export async function listDocuments(folder: string): Promise<DocumentSummary[]> {
  return (await requireIndex(folder)).map(summaryOf);
}

export async function removeDocuments(folder: string, paths: string[]): Promise<void> {
  const names = paths.map((path) => basename(path).normalize("NFC"));
  const known = (await requireIndex(folder)).map(({ name }) => name);
  const unknown = names.filter((name) => !known.includes(name));
  if (unknown.length > 0) throw new InputError(unknown.map((path) => ({ path, message: "is not in the index" })));
  await changeIndex(folder, (documents) => documents.filter(({ name }) => !names.includes(name)));
}
