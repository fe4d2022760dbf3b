import { Document } from "@langchain/core/documents";
import { BaseRetriever, type BaseRetrieverInput } from "@langchain/core/retrievers";
import type { Citation, Lang } from "@raceway/core";
import { findNotes, type NoteFilter } from "./find-notes.ts";

export interface NoteRetrieverInput extends BaseRetrieverInput, NoteFilter {
  /** The most notes returned; 4 by default. */
  k?: number;
}

export interface NoteMetadata {
  title: string;
  lang: Lang;
  family: string;
  makers: string[];
  /** `[n]` in the page content marks `citations[n - 1]`. */
  citations: Citation[];
  score: number;
}

/** The assistant's note search as a LangChain retriever. Notes come in the query's language; a query that none answers gets none. */
export class NoteRetriever extends BaseRetriever<NoteMetadata> {
  lc_namespace: string[] = ["raceway", "retrievers"];
  readonly #k: number;
  readonly #filter: NoteFilter;

  constructor({ k = 4, family, maker, makers, lang, ...fields }: NoteRetrieverInput = {}) {
    super(fields);
    if (!Number.isInteger(k) || k < 1) throw new RangeError(`k must be a whole number from 1 up, not ${k}`);
    this.#k = k;
    this.#filter = { family, maker, makers, lang };
  }

  override async _getRelevantDocuments(query: string): Promise<Document<NoteMetadata>[]> {
    const { lang, hits } = findNotes(query, this.#k, this.#filter);
    return hits.map(({ note: { id, title, text, family, makers, citations }, score }) => {
      const metadata = { title: title[lang], lang, family, makers, citations, score };
      return new Document({ id, pageContent: text[lang], metadata });
    });
  }
}
