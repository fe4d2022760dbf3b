import type { Citation, Lang } from "@raceway/core";

const PAGE: Record<Lang, [one: string, several: string]> = {
  es: ["pág.", "págs."],
  en: ["p.", "pp."],
  it: ["pag.", "pagg."],
};

/** "p. 21" or "pp. 21–23"; empty where the source prints no page numbers. */
export function pagesText({ pages, pageBasis }: Citation, lang: Lang): string {
  const [one, several] = PAGE[lang];
  if (pages.length < 2) return pages.length === 1 ? `${one}\u00a0${pages[0]}` : "";
  return `${several}\u00a0${pageBasis === "range" ? [pages[0], pages.at(-1)].join(pages[0]?.includes("-") ? " – " : "–") : pages.join(", ")}`;
}

/** Section, table or formula, and pages: "§3.6.2, Tabla 3.17, p. 21". */
export function placeText(citation: Citation, lang: Lang): string {
  const section = /^\d/.test(citation.section) ? `§${citation.section}` : citation.section;
  return [section, citation.item, pagesText(citation, lang)].filter(Boolean).join(", ");
}

/** A catalogue's short name, from its id: "hiwin-es" gives "HIWIN (es)". */
export function editionName(source: string): string {
  const [maker = "", ...edition] = source.split("-");
  return `${maker.toUpperCase()}${edition.length > 0 ? ` (${edition.join(", ")})` : ""}`;
}

export function citationText(citation: Citation, lang: Lang): string {
  return `${editionName(citation.source)} ${placeText(citation, lang)}`;
}
