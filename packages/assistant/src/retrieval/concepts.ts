import { glossary } from "@raceway/catalog/notes";
import { LANGS, type Lang } from "@raceway/core";
import { once } from "../language/once.ts";
import { EVERYDAY_WORDS } from "./everyday-words.ts";
import { type Token, tokenise } from "./tokens.ts";

/** A meaning found in a text, the same in all three languages. */
export interface Concept {
  /** `#` and the id of a glossary entry, or `~` and the number of a group of everyday words. */
  key: string;
  /** The tokens that spell it. */
  from: number;
  length: number;
  /** False when only the stem agrees, as "pared" does with "par". */
  exact: boolean;
}

interface Phrase {
  key: string;
  tokens: Token[];
}

function phrasesByFirstStem(lang: Lang, column: number): Map<string, Phrase[]> {
  const groups = [
    ...glossary().map((entry) => ({ key: `#${entry.id}`, terms: entry[lang] })),
    ...EVERYDAY_WORDS.map((line, index) => ({ key: `~${index}`, terms: line.split("|")[column]?.split(",") ?? [] })),
  ];
  const phrases = new Map<string, Phrase[]>();
  for (const { key, terms } of groups) {
    for (const tokens of terms.map((term) => tokenise(term, lang))) {
      const first = tokens[0]?.stem ?? "";
      phrases.set(first, [...(phrases.get(first) ?? []), { key, tokens }]);
    }
  }
  return phrases;
}

const phrases = once(() => new Map(LANGS.map((lang, column) => [lang, phrasesByFirstStem(lang, column)])));

/** Every word of every phrase, so that a typo in one can be corrected. */
export function conceptWords(lang: Lang): Token[] {
  return [...(phrases().get(lang)?.values() ?? [])].flat().flatMap(({ tokens }) => tokens);
}

const sameForm = (a: Token, b: Token | undefined): boolean => a.singular === b?.singular;

export function conceptsIn(tokens: Token[], lang: Lang): Concept[] {
  const byStem = phrases().get(lang);
  const found: Concept[] = [];
  tokens.forEach((token, from) => {
    const start = found.length;
    for (const { key, tokens: phrase } of byStem?.get(token.stem) ?? []) {
      if (!phrase.every(({ stem }, offset) => stem === tokens[from + offset]?.stem)) continue;
      const exact = phrase.length > 1 || sameForm(token, phrase[0]);
      const twin = found.find((concept, index) => index >= start && concept.key === key);
      if (twin) Object.assign(twin, { exact: twin.exact || exact, length: Math.max(twin.length, phrase.length) });
      else found.push({ key, from, length: phrase.length, exact });
    }
  });
  // A word inside a longer trade term has lost its own meaning: a "ball screw" is not about balls.
  return found.filter(
    (inner) =>
      !found.some(
        (outer) =>
          PRODUCT_CONCEPTS.has(outer.key) &&
          outer.length > inner.length &&
          outer.from <= inner.from &&
          outer.from + outer.length >= inner.from + inner.length,
      ),
  );
}

/** These name the product, which filters the notes and says nothing of the topic. */
export const PRODUCT_CONCEPTS: ReadonlySet<string> = new Set(["#ball-screw", "#crossed-roller-ring"]);
