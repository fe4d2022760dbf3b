import type { GlossaryEntry } from "@raceway/catalog/notes";
import { LANGS, type Lang } from "@raceway/core";
import type { Phrases } from "../src/retrieval/note-index.ts";
import type { Token } from "../src/retrieval/tokens.ts";
import { EVERYDAY_WORDS } from "./everyday-words.ts";

export type Tokeniser = (text: string, lang: Lang) => Token[];

export function buildPhrases(glossary: GlossaryEntry[], tokenise: Tokeniser): Phrases {
  const phrases: Phrases = {};
  for (const [column, lang] of LANGS.entries()) {
    const groups = [
      ...glossary.map((entry) => ({ key: `#${entry.id}`, terms: entry[lang] })),
      ...EVERYDAY_WORDS.map((line, index) => ({ key: `~${index}`, terms: line.split("|")[column]?.split(",") ?? [] })),
    ];
    for (const { key, terms } of groups) {
      for (const [first, ...rest] of terms.map((term) => tokenise(term, lang))) {
        if (!first) throw new Error(`Concept ${key} has an empty ${lang} term`);
        const phrase = { key, rest: rest.map(({ stem }) => stem), singular: first.singular };
        phrases[first.stem] = [...(phrases[first.stem] ?? []), phrase].sort((a, b) => b.rest.length - a.rest.length);
      }
    }
  }
  return phrases;
}
