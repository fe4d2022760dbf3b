import type { Note } from "@raceway/catalog/notes";
import { LANGS, type Lang } from "@raceway/core";
import { conceptWords } from "./concepts.ts";
import { type Feature, featuresOf } from "./features.ts";
import { type Token, tokenise } from "./tokens.ts";
import { TUNING } from "./tuning.ts";

export interface Posting {
  /** Rarity, raised for words that mark a topic and lowered for those that turn up in passing. */
  weight: number;
  /** Pairs of a note's position and how strongly it has the feature, from 0 to 1. */
  notes: Float32Array;
}

export interface NoteIndex {
  notes: Note[];
  postings: Map<string, Posting>;
  /** The weight of a word that no note has. */
  unknownWeight: number;
  /** How often each language's words occur. */
  vocabulary: Record<Lang, Map<string, number>>;
}

function fieldsOf(note: Note, lang: Lang): [text: string, weight: number][] {
  return [
    [note.title[lang], TUNING.title],
    [note.text[lang].replace(/\[\d+\]/g, ""), TUNING.text],
    ...note.asks[lang].map((ask): [string, number] => [ask, TUNING.ask]),
    ...note.keywords[lang].map((keyword): [string, number] => [keyword, TUNING.keyword]),
  ];
}

/** What all three languages can share is averaged over them, which also cancels one language's double meanings. */
const shareOf = ({ kind }: Feature): number => (kind === "stem" || kind === "pair" ? 1 : 1 / LANGS.length);

function countFeatures(
  note: Note,
  remember: (tokens: Token[], lang: Lang) => void,
): { counts: Map<string, number>; size: number } {
  const counts = new Map<string, number>();
  let size = 0;
  for (const lang of LANGS) {
    for (const [text, weight] of fieldsOf(note, lang)) {
      const tokens = tokenise(text, lang);
      remember(tokens, lang);
      size += tokens.length * weight;
      for (const feature of featuresOf(tokens, lang)) {
        counts.set(feature.key, (counts.get(feature.key) ?? 0) + weight * feature.strength * shareOf(feature));
      }
    }
  }
  return { counts, size };
}

/** BM25 over the weighted fields of the notes. */
export function buildIndex(notes: Note[]): NoteIndex {
  const vocabulary: NoteIndex["vocabulary"] = { es: new Map(), en: new Map(), it: new Map() };
  const remember = (tokens: Token[], lang: Lang): void => {
    for (const { word } of tokens) vocabulary[lang].set(word, (vocabulary[lang].get(word) ?? 0) + 1);
  };
  for (const lang of LANGS) remember(conceptWords(lang), lang);
  const counted = notes.map((note) => countFeatures(note, remember));
  const meanSize = counted.reduce((sum, { size }) => sum + size, 0) / notes.length;

  const lists = new Map<string, number[]>();
  counted.forEach(({ counts, size }, position) => {
    const damping = TUNING.saturation * (1 - TUNING.lengthNorm + (TUNING.lengthNorm * size) / meanSize);
    for (const [key, count] of counts) {
      const list = lists.get(key) ?? [];
      list.push(position, count / (count + damping));
      lists.set(key, list);
    }
  });

  const rarity = (presence: number): number => Math.log(1 + notes.length / (presence + 0.5));
  const postings = new Map<string, Posting>();
  for (const [key, list] of lists) {
    const strengths = list.filter((_, index) => index % 2 === 1);
    const presence = strengths.reduce((sum, strength) => sum + Math.min(1, 2 * strength), 0);
    const weight = rarity(presence) * Math.max(...strengths) ** TUNING.burstiness;
    postings.set(key, { weight, notes: Float32Array.from(list) });
  }
  return { notes, postings, unknownWeight: rarity(1) * 0.5 ** TUNING.burstiness, vocabulary };
}
