import type { ReplyCitation } from "./schemas.ts";

/** Links a citation to the site's copy of its catalogue. `{page}` in the address becomes the first cited page label. */
export function withLink(citation: ReplyCitation, urls: Record<string, string>): ReplyCitation {
  const url = Object.hasOwn(urls, citation.source) ? urls[citation.source] : undefined;
  if (url === undefined) return citation;
  return { ...citation, url: url.replaceAll("{page}", encodeURIComponent(citation.pages[0] ?? "1")) };
}
