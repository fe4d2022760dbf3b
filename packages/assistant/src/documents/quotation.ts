import type { Lang } from "@raceway/core";
import type { ReplyCitation } from "../answer/schemas.ts";
import { DOCUMENT_SOURCE, OWN_DOCUMENT } from "./marking.ts";
import type { Passage } from "./search/passages.ts";

/** A viewer opens a page by its position in the file, whatever is printed on it. */
function linkTo({ document: { url, copy }, position }: Passage, baseUrl: string): string {
  if (url?.includes("{page}")) return url.replaceAll("{page}", String(position));
  const address = url ?? `${baseUrl.replace(/\/+$/, "")}/documents/${copy}`;
  return copy.endsWith(".pdf") ? `${address.replace(/#.*/, "")}#page=${position}` : address;
}

export function citationOf(passage: Passage, lang: Lang, baseUrl: string): ReplyCitation {
  const { name, title, pages } = passage.document;
  const label = pages[passage.position - 1]?.label;
  return {
    source: `${DOCUMENT_SOURCE}${name}`,
    title: `${OWN_DOCUMENT[lang]}: ${title}`,
    section: passage.section ?? name,
    pages: label ? [label] : [],
    pageBasis: label ? "exact" : "none",
    url: linkTo(passage, baseUrl),
  };
}

/** A document's own "[3]" must not read as one of our citations, nor its quotation marks close ours. */
export const quotable = (text: string): string => text.replace(/\[(\d+)\]/g, "($1)").replace(/[«»]/g, '"');
