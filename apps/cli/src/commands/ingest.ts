import type { DocumentSummary, IngestProgress } from "@raceway/assistant/documents";
import { type Command, Option } from "commander";
import type { Io } from "../io.ts";
import { addSiteOptions, type SiteOptions } from "./options.ts";

interface IngestOptions extends SiteOptions {
  index?: string;
  title?: string;
  url?: string;
  encoding?: string;
  list?: boolean;
  remove?: boolean;
}

const PAGES_A_LOG_LINE = 50;

/** A terminal gets one line that counts up; a log gets a line now and then. */
function showProgress({ path, file, files, page, pages }: IngestProgress, { stderr }: Io): void {
  if (page === 0) stderr.write(`[${file}/${files}] ${path}\n`);
  else if (stderr.isTTY) stderr.write(`  page ${page} of ${pages}${page === pages ? "\n" : "\r"}`);
  else if (page === pages || page % PAGES_A_LOG_LINE === 0) stderr.write(`  page ${page} of ${pages}\n`);
}

function lineOf({ name, title, pages, blankPages }: DocumentSummary): string {
  const blank = blankPages.length > 0 ? `; no text (scanned or blank) on ${blankPages.join(", ")}` : "";
  return `${name}: "${title}", ${pages} ${pages === 1 ? "page" : "pages"}${blank}\n`;
}

async function ingest(paths: string[], options: IngestOptions, io: Io): Promise<void> {
  const [documents, { siteSettingsFor }, { refusal }] = await Promise.all([
    import("@raceway/assistant/documents"),
    import("../sites/site-for.ts"),
    import("../input/json-file.ts"),
  ]);
  if (options.list ? paths.length > 0 : paths.length === 0)
    throw refusal("", "name files or folders, or give --list alone");
  const isConfigured = Boolean(options.config ?? io.env.RACEWAY_CONFIG);
  const folder =
    options.index ??
    (await siteSettingsFor(options, io)).documents ??
    (isConfigured ? undefined : documents.DEFAULT_DOCUMENTS_FOLDER);
  if (folder === undefined)
    throw refusal("documents", "is not set for this site: name its folder in the configuration");
  if (options.list) {
    io.stdout.write((await documents.listDocuments(folder)).map(lineOf).join("") || "The index is empty.\n");
    return;
  }
  if (options.remove) await documents.removeDocuments(folder, paths);
  else {
    const onProgress = (progress: IngestProgress): void => showProgress(progress, io);
    const added = await documents.ingestDocuments(folder, paths, { ...options, onProgress }).catch((error: unknown) => {
      io.stderr.write("The index was not changed.\n");
      throw error;
    });
    io.stdout.write(added.map(lineOf).join(""));
  }
  io.stdout.write(`Saved the index in ${folder}. A running server reads it when restarted.\n`);
}

export function addIngest(program: Command, io: Io): void {
  const command = program
    .command("ingest")
    .description("Index your own PDFs and text files, so that answers can quote them")
    .argument("[paths...]", "files, or folders of .pdf, .txt and .md files; a file replaces its namesake")
    .addOption(
      new Option("--index <folder>", "the index (default: the site's, or raceway-documents)").conflicts([
        "config",
        "site",
      ]),
    )
    .option("--title <text>", "the title in citations, for one file")
    .option("--url <address>", "where you publish the file; without it, the server serves a copy")
    .option("--encoding <name>", "the code page of text files that are neither Unicode nor Windows-1252")
    .addOption(new Option("--list", "list the index").conflicts("remove"))
    .option("--remove", "remove the named files from the index");
  addSiteOptions(command).action((paths: string[], options: IngestOptions) => ingest(paths, options, io));
}
