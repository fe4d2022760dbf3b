import { type Note, notes } from "@raceway/catalog/notes";
import type { Lang } from "@raceway/core";
import { once } from "../language/once.ts";
import type { Product } from "../language/product.ts";
import { buildIndex, type NoteIndex } from "./note-index.ts";
import { type Earlier, type QueryWord, readQuery } from "./query.ts";
import { closestAsk, idealByWord, type Ranked, rank } from "./rank.ts";
import { TUNING } from "./tuning.ts";

export interface NoteSearch extends Product {
  text: string;
  lang: Lang;
  /** The site's makers. */
  makers?: string[] | undefined;
  earlier?: Earlier | undefined;
}

export interface SearchResult {
  /** Best first. */
  hits: Ranked[];
  /** The question's words, each with what it would add for a note that is all about it. */
  words: (QueryWord & { weight: number })[];
  /** The best score among the notes on another product or by another maker. */
  bestElsewhere: number;
}

const RERANKED = 12;

export const noteIndex = once((): NoteIndex => buildIndex(notes()));

function isInScope(note: Note, { family, maker, makers }: NoteSearch): boolean {
  if (family && note.family !== family) return false;
  return note.makers.some((name) => (!maker || name === maker) && (!makers || makers.includes(name)));
}

/** The maker with the most notes on each family: the one meant when a question names none. */
const mainMakers = once((): Map<string, string> => {
  const countOf = (family: string, maker: string): number =>
    notes().filter((note) => note.family === family && note.makers.includes(maker)).length;
  const makers = [...new Set(notes().flatMap((note) => note.makers))];
  const families = [...new Set(notes().map((note) => note.family))];
  return new Map(
    families.map((family) => [family, makers.toSorted((a, b) => countOf(family, b) - countOf(family, a))[0] ?? ""]),
  );
});

/** Family and maker are filters, not hints: ring advice never answers a screw question. */
export function searchNotes(search: NoteSearch, index: NoteIndex = noteIndex()): SearchResult {
  const query = readQuery(search.text, search.lang, index, search.earlier);
  const ideal = idealByWord(query, index);
  const ranked = rank(query, index);
  const rerank = (entry: Ranked): Ranked => {
    const { note } = entry;
    const isMinor = !search.maker && !note.makers.includes(mainMakers().get(note.family) ?? "");
    const score = entry.score + TUNING.closestAsk * closestAsk(query, note, search.lang, index);
    return { ...entry, score: isMinor ? score * TUNING.minorMaker : score };
  };
  const hits = ranked
    .filter(({ note }) => isInScope(note, search))
    .slice(0, RERANKED)
    .map(rerank);
  const elsewhere = ranked.find(({ note }) => !isInScope(note, search));
  const words = query.words.map((word, position) => ({ ...word, weight: ideal[position] ?? 0 }));
  return {
    hits: hits.sort((a, b) => b.score - a.score),
    words,
    bestElsewhere: elsewhere ? rerank(elsewhere).score : 0,
  };
}
