import type { Citation } from "../citation.ts";

/** The first and last page that the page maps in catalog/sources allow. */
type Pages = readonly [first: number, last: number];

const TITLES = {
  "hiwin-es": "HIWIN Husillos a bolas y accesorios (Grupo GAES)",
  "hiwin-it": "HIWIN Viti a ricircolo di sfere & Accessori",
  "neff-es": "NEFF Husillos a bolas",
  "thk-es": "THK Catálogo General: Rodamiento de rodillos cruzados",
} as const;

export type Source = keyof typeof TITLES;

/** By section, or by chapter where its sections share one range. The Spanish edition shows no page for §3.2. */
const HIWIN_PAGES: Partial<Record<Source, Record<string, Pages>>> = {
  "hiwin-es": { "3.5.2": [15, 16], "3.5.3": [16, 16], "3.6": [17, 22], "3.7": [23, 32], "3.8": [23, 32] },
  "hiwin-it": { "3.2": [13, 14], "3.5": [15, 21], "3.6": [21, 24], "3.7": [24, 32], "3.8": [32, 32] },
};

export function citation(source: Source, section: string, item?: string, pages: string[] = []): Citation {
  const pageBasis = pages.length > 1 ? "range" : pages.length ? "exact" : "none";
  Object.freeze(pages);
  return Object.freeze({ source, title: TITLES[source], section, ...(item && { item }), pages, pageBasis });
}

export function hiwinCitation(source: Source, section: string, item: string): Citation {
  const [first, last] = HIWIN_PAGES[source]?.[section] ?? HIWIN_PAGES[source]?.[section.slice(0, 3)] ?? [1, 0];
  const pages = Array.from({ length: last - first + 1 }, (_, index) => String(first + index));
  return citation(source, section, item, pages);
}
