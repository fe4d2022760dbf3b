import type { ReplyCitation } from "./schemas.ts";

export interface CitedText {
  /** `[n]` marks this text's own `citations[n - 1]`. With no marks, all are added before the final stop. */
  text: string;
  citations?: readonly ReplyCitation[];
}

const MARK = /\[(\d+)\]/g;

function withMarks({ text, citations = [] }: CitedText): string {
  if (citations.length === 0 || text.search(MARK) >= 0) return text;
  const marks = citations.map((_, index) => `[${index + 1}]`).join(" ");
  return text.replace(/[.:]?$/, (stop) => ` ${marks}${stop}`);
}

/** Numbers the citations of several texts by first mention, once each, and leaves out those never marked. */
export class CitationList {
  readonly citations: ReplyCitation[] = [];
  readonly #numbers = new Map<string, number>();

  /** The text with its marks renumbered for this list. */
  mark(cited: CitedText): string {
    return withMarks(cited)
      .replace(MARK, (_, own: string) => this.#markOf(cited.citations?.[Number(own) - 1]))
      .replace(/(\[\d+\])(?: ?\1)+/g, "$1");
  }

  #markOf(citation: ReplyCitation | undefined): string {
    if (!citation) return "";
    const key = JSON.stringify([citation.source, citation.section, citation.item, citation.pages]);
    if (!this.#numbers.has(key)) this.#numbers.set(key, this.citations.push(citation));
    return `[${this.#numbers.get(key)}]`;
  }
}
