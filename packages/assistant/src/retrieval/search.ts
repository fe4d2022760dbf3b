import { type Note, notes } from "@raceway/catalog/notes";
import type { Lang } from "@raceway/core";
import noteIndex from "../generated/note-index.ts";
import { once } from "../language/once.ts";
import { type Product, productIn } from "../language/product.ts";
import { answerKindFactor } from "./answer-kind.ts";
import type { NoteIndex } from "./note-index.ts";
import { type Earlier, foreignWords, type QueryWord, readQuery } from "./query.ts";
import { idealByWord, likenessTo, scoreByWord, scoreNotes } from "./rank.ts";
import { TUNING } from "./tuning.ts";

export interface NoteSearch extends Product {
  text: string;
  lang: Lang;
  /** The site's makers. */
  makers?: string[] | undefined;
  earlier?: Earlier | undefined;
}

export interface Hit {
  note: Note;
  score: number;
  /** What each word of the question adds to the score. */
  byWord: number[];
}

export interface SearchResult {
  /** Best first. */
  hits: Hit[];
  /** The question's words, each with what it would add for a note that is all about it. */
  words: (QueryWord & { weight: number; isForeign: boolean })[];
  /** By what share the best note on another product or by another maker beats these, or 0. */
  leadElsewhere: number;
  /** Whether the question or its context named a product family. */
  namesProduct: boolean;
}

const MAX_HITS = 12;
/** A word such as "grease" scores alike in dozens of notes, and only the wording tells them apart. */
const MAX_CANDIDATES = 40;

const notesById = once((): Map<string, Note> => new Map(notes().map((note) => [note.id, note])));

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

/** A mistyped "husilo" or "cross roler" names its product once it is respelt. */
function respeltFamily(words: QueryWord[]): Product["family"] {
  const isRespelt = words.some(({ typed, token }) => typed !== token.word);
  return isRespelt ? productIn(words.map(({ token }) => token.word).join(" ")).family : undefined;
}

/** Family and maker are filters, not hints: ring advice never answers a screw question. */
export function searchNotes(typed: NoteSearch, index: NoteIndex = noteIndex()): SearchResult {
  const query = readQuery(typed, index);
  const search = { ...typed, family: typed.family ?? respeltFamily(query.words) };
  const isMinor = (note: Note): boolean => !search.maker && !note.makers.includes(mainMakers().get(note.family) ?? "");
  const kindFactor = answerKindFactor(search.text);
  const ranked = scoreNotes(query, index)
    .flatMap((score, position) => {
      const note = score > 0 && notesById().get(index.noteIds[position] ?? "");
      return note
        ? [{ note, position, score: score * kindFactor(note) * (isMinor(note) ? TUNING.minorMaker : 1) }]
        : [];
    })
    .sort((a, b) => b.score - a.score);
  const inScope = ranked.filter(({ note }) => isInScope(note, search)).slice(0, MAX_CANDIDATES);
  const reranked = inScope.map(({ note, score, position }) => {
    const likeness = likenessTo(query, position, index);
    return {
      note,
      position,
      score: score * (1 + TUNING.likeness * likeness ** 2 + TUNING.sameWording * likeness ** 8),
    };
  });
  const elsewhere = ranked.find(({ note }) => !isInScope(note, search))?.score ?? 0;
  const ideal = idealByWord(query);
  const foreign = foreignWords(query, index);
  return {
    hits: reranked
      .sort((a, b) => b.score - a.score)
      .slice(0, MAX_HITS)
      .map(({ note, score, position }) => ({ note, score, byWord: scoreByWord(query, position, index) })),
    words: query.words.map((word, position) => ({
      ...word,
      weight: ideal[position] ?? 0,
      isForeign: foreign[position] ?? false,
    })),
    leadElsewhere: inScope[0] ? Math.max(0, elsewhere / inScope[0].score - 1) : 0,
    namesProduct: search.family !== undefined,
  };
}
