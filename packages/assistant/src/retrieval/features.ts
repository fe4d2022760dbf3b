import type { Lang } from "@raceway/core";
import { conceptsIn, PRODUCT_CONCEPTS } from "./concepts.ts";
import type { Token } from "./tokens.ts";
import { TUNING } from "./tuning.ts";

export type FeatureKind = "stem" | "prefix" | "pair" | "term" | "everyday";

/** Something that a question and a note can have in common. */
export interface Feature {
  key: string;
  kind: FeatureKind;
  /** The positions of the tokens that it comes from. */
  tokens: number[];
  strength: number;
}

const PREFIX_LETTERS = 5;

/** Stems and stem pairs within a language; word beginnings and concepts across languages. */
export function featuresOf(tokens: Token[], lang: Lang): Feature[] {
  const features: Feature[] = [];
  const naming = new Set<number>();
  for (const { key, from, length, exact } of conceptsIn(tokens, lang)) {
    const positions = Array.from({ length }, (_, offset) => from + offset);
    const namesProduct = PRODUCT_CONCEPTS.has(key);
    if (namesProduct) for (const position of positions) naming.add(position);
    const strength = namesProduct ? TUNING.productName : exact ? 1 : TUNING.stemOnlyConcept;
    features.push({ key, kind: key.startsWith("#") ? "term" : "everyday", tokens: positions, strength });
  }
  let before: { stem: string; position: number } | undefined;
  tokens.forEach(({ word, stem, topical }, position) => {
    if (!topical) return;
    const strength = naming.has(position) ? TUNING.productName : 1;
    features.push({ key: `${lang}:${stem}`, kind: "stem", tokens: [position], strength });
    if (word.length > PREFIX_LETTERS) {
      features.push({ key: `^${word.slice(0, PREFIX_LETTERS)}`, kind: "prefix", tokens: [position], strength });
    }
    if (before) {
      const pair = before.stem < stem ? `${before.stem} ${stem}` : `${stem} ${before.stem}`;
      features.push({ key: `${lang}:${pair}`, kind: "pair", tokens: [before.position, position], strength });
    }
    before = { stem, position };
  });
  return features;
}
