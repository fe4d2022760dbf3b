import type { Site } from "@raceway/api";
import { InputError } from "@raceway/core";
import { parseHouseRules } from "@raceway/rules";
import type { SiteSettings } from "../config/schema.ts";
import { readBytes } from "../input/json-file.ts";

const MAX_STOCK_BYTES = 5_000_000;

async function readFiles(settings: SiteSettings): Promise<Site> {
  const { id, origins, makers, catalogueUrls, stockList, houseRules } = settings;
  const houseRuleFiles = await Promise.all(houseRules.map((file) => readBytes(file)));
  return {
    id,
    origins,
    ...(makers && { makers }),
    ...(catalogueUrls && { catalogueUrls }),
    ...(stockList && { stockList: await readBytes(stockList, MAX_STOCK_BYTES) }),
    houseRuleFiles,
    houseRules: houseRuleFiles.map((bytes, index) => parseHouseRules(bytes, houseRules[index])),
  };
}

/** Reads and checks a site's files, so that a fault in one stops the start and not a visitor. */
export async function loadSite(settings: SiteSettings): Promise<Site> {
  try {
    return await readFiles(settings);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const place = (path: string): string => [`site "${settings.id}"`, path].filter(Boolean).join(": ");
    throw new InputError(error.errors.map(({ path, message }) => ({ path: place(path), message })));
  }
}
