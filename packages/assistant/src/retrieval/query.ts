import { LANGS, type Lang } from "@raceway/core";
import { clausesOf, headOf } from "../language/clauses.ts";
import { type Feature, featuresOf } from "./features.ts";
import type { NoteIndex } from "./note-index.ts";
import { correctSpelling } from "./spelling.ts";
import { type Token, tokenise, tokenOf } from "./tokens.ts";
import { TUNING } from "./tuning.ts";

export interface QueryWord {
  token: Token;
  /** How much it says about the topic, 1 for a plain word, whatever the notes hold. */
  emphasis: number;
  /** `head` names what is wanted; `earlier` comes from the conversation. */
  role: "head" | "asking" | "background" | "earlier";
}

export interface Query {
  words: QueryWord[];
  features: Feature[];
}

/** Bounds the time spent on a text full of unknown words. */
const MAX_CORRECTIONS = 12;

/** What was asked before, and how much of it still applies, from 0 to 1. */
export interface Earlier {
  text: string;
  emphasis: number;
}

export function readQuery(text: string, lang: Lang, index: NoteIndex, earlier?: Earlier): Query {
  const makers = new Set(index.notes.flatMap((note) => note.makers));
  const isKnown = ({ word, stem }: Token): boolean =>
    index.vocabulary[lang].has(word) || index.postings.has(`${lang}:${stem}`);
  const isForeign = ({ word }: Token): boolean => LANGS.some((other) => index.vocabulary[other].has(word));
  let corrections = 0;

  function read(token: Token): Omit<QueryWord, "role"> {
    if (makers.has(token.word)) return { token, emphasis: 0 };
    if (/^\d+(?:[.,]\d+)*(?:mm|kg|n|kn|m)?$|^mm$/.test(token.word))
      return { token, emphasis: isKnown(token) ? TUNING.figure : 0 };
    const series = /^([a-z]{2,5})\d{2}/.exec(token.word)?.[1];
    if (series) return { token: tokenOf(series, lang), emphasis: TUNING.partName };
    if (isKnown(token) || isForeign(token)) return { token, emphasis: 1 };
    if (/\d/.test(token.word)) return { token, emphasis: 0 };
    const corrected = corrections++ < MAX_CORRECTIONS && correctSpelling(token.word, index.vocabulary[lang]);
    return corrected ? { token: tokenOf(corrected, lang), emphasis: TUNING.corrected } : { token, emphasis: 1 };
  }

  const emphases = { head: TUNING.head, asking: 1, background: TUNING.background, earlier: earlier?.emphasis ?? 0 };
  const wordOf = (typed: Token, role: QueryWord["role"]): QueryWord => {
    const { token, emphasis } = read(typed);
    return { token, emphasis: emphasis * emphases[role], role };
  };
  const words = [
    ...clausesOf(text).flatMap((clause) => {
      const head = headOf(clause.text);
      const role = clause.asks ? "asking" : "background";
      return tokenise(clause.text, lang).map((token) =>
        wordOf(token, token.topical && token.word === head ? "head" : role),
      );
    }),
    ...tokenise(earlier?.text ?? "", lang).map((token) => wordOf(token, "earlier")),
  ];
  const tokens = words.map(({ token }) => token);
  // A word borrowed from another language ("backlash" in Spanish) is read in that language.
  const borrowed = tokens.flatMap((token, position) => {
    const lender = token.topical && !isKnown(token) && LANGS.find((other) => index.vocabulary[other].has(token.word));
    return lender
      ? featuresOf([tokenOf(token.word, lender)], lender).map((feature) => ({ ...feature, tokens: [position] }))
      : [];
  });

  const strongest = new Map<string, Feature>();
  for (const feature of [...featuresOf(tokens, lang), ...borrowed]) {
    const emphasis = Math.min(...feature.tokens.map((position) => words[position]?.emphasis ?? 0));
    const strength = feature.strength * emphasis;
    if (strength > (strongest.get(feature.key)?.strength ?? 0)) strongest.set(feature.key, { ...feature, strength });
  }
  return { words, features: [...strongest.values()] };
}
