import type { Note } from "@raceway/catalog/notes";
import { LANGS, type Lang } from "@raceway/core";
import { askingText } from "../src/language/clauses.ts";
import { NO_FORM, questionForm } from "../src/language/question-form.ts";
import { type Feature, featuresOf, kindWeight } from "../src/retrieval/features.ts";
import type { NoteIndex, NoteWordings, Phrases } from "../src/retrieval/note-index.ts";
import type { Tokeniser } from "./build-phrases.ts";

/** The features of a note's title, then those of each of its asks. */
export type WordingFeatures = Record<Lang, Feature[][]>;

/** Each takes one bit of a small integer. */
const MAX_WORDINGS = 30;

export function wordingFeatures(note: Note, phrases: Phrases, tokenise: Tokeniser): WordingFeatures {
  const inLanguage = (lang: Lang): Feature[][] => {
    if (note.asks[lang].length >= MAX_WORDINGS) throw new Error(`Note ${note.id} has over ${MAX_WORDINGS - 1} asks`);
    return [note.title[lang], ...note.asks[lang]].map((text) => {
      const weakestFirst = featuresOf(tokenise(text, lang), phrases).sort((a, b) => a.strength - b.strength);
      return [...new Map(weakestFirst.map((feature) => [feature.key, feature])).values()];
    });
  };
  return { es: inLanguage("es"), en: inLanguage("en"), it: inLanguage("it") };
}

export function wordingBits(features: WordingFeatures): Map<string, number> {
  const bits = new Map<string, number>();
  for (const [place, wording] of LANGS.flatMap((lang) => [...features[lang].entries()])) {
    for (const { key } of wording) bits.set(key, (bits.get(key) ?? 0) | (1 << place));
  }
  return bits;
}

export function noteWordings(note: Note, features: WordingFeatures, postings: NoteIndex["postings"]): NoteWordings {
  const weightOf = ({ key, strength }: Feature): number => strength * kindWeight(key) * (postings[key]?.weight ?? 0);
  const weightsIn = (lang: Lang): number[] =>
    features[lang].map((wording) => Math.round(wording.reduce((sum, feature) => sum + weightOf(feature), 0)));
  return {
    weights: { es: weightsIn("es"), en: weightsIn("en"), it: weightsIn("it") },
    // The three languages' asks are parallel, so the English one speaks for all.
    forms: [NO_FORM, ...note.asks.en.map((ask) => questionForm(askingText(ask)))],
  };
}
