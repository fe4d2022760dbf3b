import type { Lang } from "@raceway/core";
import { productIn } from "../../language/product.ts";
import type { StoredDocument } from "../store/format.ts";
import { sentencesOf } from "./sentences.ts";
import { termsIn, type Vocabulary, type Word, wordsIn } from "./terms.ts";

interface Sentence {
  text: string;
  document: StoredDocument;
  /** From 1, as a PDF viewer counts. */
  position: number;
  /** The sentence that heads its part of the page. */
  heading: number;
}

export interface Passage extends Omit<Sentence, "heading"> {
  /** The weighted share of the question's words that it holds, from 0 to 1. */
  coverage: number;
  matched: Word[];
  section: string | undefined;
  /** Its heading or its document's title names the topic, so it is more than a passing mention. */
  isHeaded: boolean;
}

/** What a word counts for, by where it stands in relation to a sentence. */
const CREDIT = { own: 1, heading: 0.9, neighbour: 0.7, title: 0.7 };
const MINOR_WEIGHT = 0.2;
/** A word that the documents lack is likely the very thing asked. */
const ABSENT_WEIGHT = 1.3;
const MAX_HEADING_CHARS = 70;

/** Finds the sentences that hold a question's words. Coverage, unlike a rank, can say that nothing matches. */
export class PassageIndex {
  readonly #sentences: Sentence[] = [];
  readonly #postings = new Map<string, number[]>();
  readonly #titles = new Map<StoredDocument, Set<string>>();

  constructor(documents: StoredDocument[]) {
    const vocabulary: Vocabulary = new Map();
    for (const document of documents) {
      this.#titles.set(document, termsIn(document.title, document.lang, vocabulary));
      for (const [index, { text }] of document.pages.entries()) this.#addPage(text, document, index + 1, vocabulary);
    }
  }

  #addPage(page: string, document: StoredDocument, position: number, vocabulary: Vocabulary): void {
    let heading = -1;
    for (const text of sentencesOf(page)) {
      const id = this.#sentences.length;
      if (text.length <= MAX_HEADING_CHARS && !/[.!;]$| \d+(?:[.,]\d+)?(?: \S{1,4})?$/.test(text)) heading = id;
      this.#sentences.push({ text, document, position, heading });
      for (const term of termsIn(text, document.lang, vocabulary)) {
        if (!this.#postings.get(term)?.push(id)) this.#postings.set(term, [id]);
      }
    }
  }

  #onSamePage(id: number, offset: number): boolean {
    const [one, other] = [this.#sentences[id], this.#sentences[id + offset]];
    return one?.document === other?.document && one?.position === other?.position && one?.heading === other?.heading;
  }

  #creditOf(word: Word, holders: Set<number>, id: number): number {
    const { heading, document } = this.#sentences[id] as Sentence;
    if (holders.has(id)) return CREDIT.own;
    if (holders.has(heading)) return CREDIT.heading;
    if ([-1, 1].some((offset) => holders.has(id + offset) && this.#onSamePage(id, offset))) return CREDIT.neighbour;
    return this.#isInTitle(word, document) ? CREDIT.title : 0;
  }

  #isInTitle({ terms }: Word, document: StoredDocument): boolean {
    return terms.some((term) => this.#titles.get(document)?.has(term));
  }

  /** The sentence with its neighbours, since a condition or a warning often stands beside it. */
  #quote(id: number): string {
    const offsets = this.#sentences[id]?.heading === id ? [0, 1, 2] : [-1, 0, 1];
    const quoted = offsets
      .filter((offset) => this.#onSamePage(id, offset))
      .map((offset) => this.#sentences[id + offset]?.text);
    return quoted.join("\n").replace(/(?<=[.!?])\n/g, " ");
  }

  /** The best passage of each page that reaches `minCoverage`, best first. */
  search(text: string, lang: Lang, minCoverage: number, limit: number): Passage[] {
    const words = wordsIn(text, lang).map((word) => {
      const holders = new Set(word.terms.flatMap((term) => this.#postings.get(term) ?? []));
      return { word, holders, weight: word.isMinor ? MINOR_WEIGHT : holders.size === 0 ? ABSENT_WEIGHT : 1 };
    });
    const total = words.reduce((sum, { weight }) => sum + weight, 0);
    const candidates = new Set(words.flatMap(({ word, holders }) => (word.isMinor ? [] : [...holders])));
    const scored = [...candidates].flatMap((id) => {
      const credits = words.map(({ word, holders }) => this.#creditOf(word, holders, id));
      const coverage = words.reduce((sum, { weight }, at) => sum + weight * (credits[at] ?? 0), 0) / total;
      if (coverage < minCoverage || words.some(({ word }, at) => word.isName && !credits[at])) return [];
      return [{ id, coverage, matched: words.flatMap(({ word }, at) => (credits[at] && !word.isMinor ? [word] : [])) }];
    });
    const { family } = productIn(text);
    const passages: Passage[] = [];
    for (const { id, ...match } of scored.sort((a, b) => b.coverage - a.coverage || a.id - b.id)) {
      if (passages.length === limit) break;
      const { document, position, heading } = this.#sentences[id] as Sentence;
      if (passages.some((other) => other.document === document && other.position === position)) continue;
      const quote = this.#quote(id);
      const section = this.#sentences[heading]?.text;
      const isHeaded = words.some(
        ({ word, holders }) => !word.isMinor && (holders.has(heading) || this.#isInTitle(word, document)),
      );
      if (!family || (productIn(quote).family ?? family) === family)
        passages.push({ text: quote, document, position, section, isHeaded, ...match });
    }
    return passages;
  }
}
