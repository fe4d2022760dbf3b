import type { AssistantOptions, Documents } from "@raceway/assistant";

/** A distributor: its widget's origins, and all that is its own. */
export interface Site extends AssistantOptions {
  id: string;
  /** Whole origins, such as `https://shop.example`; `*` takes the requests that no other site claims. */
  origins: readonly string[];
  /** With `file`, the documents that citations link to are served too. */
  documents?: Documents & {
    file?(name: string): Promise<{ bytes: Uint8Array<ArrayBuffer>; mediaType: string } | undefined>;
  };
  /** The stock list as it was saved, for the widget to read. */
  stockList?: Uint8Array<ArrayBuffer>;
  /** The files that `houseRules` were read from, for the widget to read. */
  houseRuleFiles?: readonly Uint8Array<ArrayBuffer>[];
}

export const OPEN_SITE: Site = { id: "default", origins: ["*"] };

export function sells({ makers }: Site, maker: string): boolean {
  return makers === undefined || makers.includes(maker);
}
