import type { Site } from "@raceway/api";
import { InputError } from "@raceway/core";
import { parseHouseRules } from "@raceway/rules";
import type { SiteSettings } from "../config/schema.ts";
import { readBytes } from "../input/json-file.ts";

export interface LoadOptions {
  publicUrl?: string | undefined;
  /** Told of the stock list's rows that the widget will leave out. */
  warn?: (message: string) => void;
}

const MAX_WARNINGS = 20;

function prefixed(error: unknown, place: string): unknown {
  if (!(error instanceof InputError)) return error;
  return new InputError(
    error.errors.map(({ path, message }) => ({ path: path ? `${place}: ${path}` : place, message })),
  );
}

async function readStock(file: string, warn: LoadOptions["warn"]): Promise<Uint8Array<ArrayBuffer>> {
  const [bytes, { readStockList }] = await Promise.all([readBytes(file), import("@raceway/selector/stock")]);
  try {
    const { problems } = readStockList(bytes, { lang: "en" });
    for (const { line, message } of problems.slice(0, MAX_WARNINGS)) warn?.(`${file}, line ${line}: ${message}`);
    if (problems.length > MAX_WARNINGS) warn?.(`${file}: and ${problems.length - MAX_WARNINGS} more`);
    return bytes;
  } catch (error) {
    throw prefixed(error, file);
  }
}

async function readFiles(settings: SiteSettings, { publicUrl, warn }: LoadOptions): Promise<Site> {
  const { id, origins, makers, catalogueUrls, stockList, houseRules, documents } = settings;
  const houseRuleFiles = await Promise.all(houseRules.map((file) => readBytes(file)));
  const site: Site = {
    id,
    origins,
    ...(makers && { makers }),
    ...(catalogueUrls && { catalogueUrls }),
    houseRuleFiles,
    houseRules: houseRuleFiles.map((bytes, index) => parseHouseRules(bytes, houseRules[index])),
  };
  if (stockList) site.stockList = await readStock(stockList, warn);
  if (documents) {
    const { openDocuments } = await import("@raceway/assistant/documents");
    site.documents = await openDocuments(documents, publicUrl ? { baseUrl: publicUrl } : {});
  }
  return site;
}

/** Reads and checks a site's files, so that a fault in one stops the start and not a visitor. */
export async function loadSite(settings: SiteSettings, options: LoadOptions = {}): Promise<Site> {
  try {
    return await readFiles(settings, options);
  } catch (error) {
    throw prefixed(error, `site "${settings.id}"`);
  }
}
