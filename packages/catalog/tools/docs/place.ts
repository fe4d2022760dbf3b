import type { Citation } from "@raceway/core";

/** A citation as the generated docs pages write it. */
export function place({ source, section, item, pages }: Citation): string {
  const span = pages.length > 1 ? `within pp. ${pages[0]} to ${pages.at(-1)}` : pages.length > 0 && `p. ${pages[0]}`;
  return [`\`${source}\` ${/^\d/.test(section) ? "§" : ""}${section}`, item, span].filter(Boolean).join(", ");
}
