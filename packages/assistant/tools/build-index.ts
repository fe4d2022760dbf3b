import type { GlossaryEntry, Note } from "@raceway/catalog/notes";
import { LANGS, type Lang } from "@raceway/core";
import { normalise } from "../src/language/normalise.ts";
import { featuresOf, isConcept } from "../src/retrieval/features.ts";
import { FULL_STRENGTH, type NoteIndex, type Phrases, type Posting } from "../src/retrieval/note-index.ts";
import { searchWordsOf, type Token, tokenOf } from "../src/retrieval/tokens.ts";
import { TUNING } from "../src/retrieval/tuning.ts";
import { buildPhrases, type Tokeniser } from "./build-phrases.ts";
import { noteWordings, wordingBits, wordingFeatures } from "./build-wordings.ts";

type Seen = Map<string, { token: Token; count: number }>;

function fieldsOf(note: Note, lang: Lang): [text: string, weight: number][] {
  return [
    [note.title[lang], TUNING.title],
    [note.text[lang].replace(/\[\d+\]/g, ""), TUNING.text],
    ...note.asks[lang].map((ask): [string, number] => [ask, TUNING.ask]),
    ...note.keywords[lang].map((keyword): [string, number] => [keyword, TUNING.keyword]),
  ];
}

function countFeatures(
  note: Note,
  phrases: Phrases,
  tokenise: Tokeniser,
): { counts: Map<string, number>; size: number } {
  const counts = new Map<string, number>();
  let size = 0;
  for (const lang of LANGS) {
    for (const [text, weight] of fieldsOf(note, lang)) {
      const tokens = tokenise(text, lang);
      size += tokens.length * weight;
      for (const { key, strength } of featuresOf(tokens, phrases)) {
        // A concept is averaged over the languages, which also dilutes one language's double meanings.
        counts.set(key, (counts.get(key) ?? 0) + (weight * strength) / (isConcept(key) ? LANGS.length : 1));
      }
    }
  }
  return { counts, size };
}

/** A note that has the feature only in passing counts as part of a note. */
function weightOf(strengths: number[], noteCount: number): number {
  const presence = strengths.reduce((sum, strength) => sum + Math.min(1, 2 * strength), 0);
  const weight = Math.log(1 + noteCount / (presence + 0.5)) * Math.max(...strengths) ** TUNING.burstiness;
  return Number(weight.toFixed(2));
}

/** Commonest first, so that a typo is corrected to the likeliest word. */
function byFirstLetter(seen: Seen): Record<string, string[]> {
  const groups: Record<string, string[]> = {};
  for (const [word] of [...seen].sort((a, b) => b[1].count - a[1].count)) {
    const letter = word.charAt(0);
    groups[letter] ??= [];
    groups[letter].push(word);
  }
  return groups;
}

/** BM25 over the weighted fields of the notes. */
export function buildIndex(notes: Note[], glossary: GlossaryEntry[]): NoteIndex {
  const seen: Record<Lang, Seen> = { es: new Map(), en: new Map(), it: new Map() };
  const tokenise: Tokeniser = (text, lang) =>
    searchWordsOf(normalise(text), lang).map((word) => {
      const { token = tokenOf(word, lang), count = 0 } = seen[lang].get(word) ?? {};
      seen[lang].set(word, { token, count: count + 1 });
      return token;
    });
  const phrases = buildPhrases(glossary, tokenise);
  const counted = notes.map((note) => countFeatures(note, phrases, tokenise));
  const meanSize = counted.reduce((sum, { size }) => sum + size, 0) / notes.length;

  const strengths = new Map<string, Map<number, number>>();
  counted.forEach(({ counts, size }, position) => {
    const damping = TUNING.saturation * (1 + TUNING.lengthNorm * (size / meanSize - 1));
    for (const [key, count] of counts) {
      strengths.set(key, (strengths.get(key) ?? new Map()).set(position, count / (count + damping)));
    }
  });
  const worded = notes.map((note) => ({ note, features: wordingFeatures(note, phrases, tokenise) }));
  const bits = worded.map(({ features }) => wordingBits(features));
  const postingOf = (key: string, byNote: Map<number, number>): Posting => ({
    weight: weightOf([...byNote.values()], notes.length),
    notes: [...byNote].flatMap(([position, strength]) => [position, Math.round(strength * FULL_STRENGTH)]),
    wordings: [...byNote.keys()].map((position) => bits[position]?.get(key) ?? 0),
  });
  const postings = Object.fromEntries([...strengths].map(([key, byNote]) => [key, postingOf(key, byNote)]));

  return {
    noteIds: notes.map(({ id }) => id),
    postings,
    wordings: worded.map(({ note, features }) => noteWordings(note, features, postings)),
    unknownWeight: weightOf([0.5], notes.length),
    phrases,
    vocabulary: { es: byFirstLetter(seen.es), en: byFirstLetter(seen.en), it: byFirstLetter(seen.it) },
  };
}
