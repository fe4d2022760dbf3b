/** The address in full if it is http or https; anything else, such as `javascript:`, must not become a link. */
export function webUrl(address: string | null | undefined, base: string = document.baseURI): string | undefined {
  if (!address || !URL.canParse(address, base)) return undefined;
  const url = new URL(address, base);
  return url.protocol === "https:" || url.protocol === "http:" ? url.href : undefined;
}
