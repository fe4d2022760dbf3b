import type { Phrase, Phrases } from "./note-index.ts";
import type { Token } from "./tokens.ts";
import { TUNING } from "./tuning.ts";

/** Something that a question and a note can share, with the tokens that spell it. */
export interface Feature {
  key: string;
  strength: number;
  from: number;
  length: number;
}

/** These name the product, which filters the notes and says nothing of the topic: a "ball screw" is not about balls. */
const PRODUCT_NAMES: ReadonlySet<string> = new Set(["#ball-screw", "#crossed-roller-ring"]);

export const isConcept = (key: string): boolean => key[0] === "#" || key[0] === "~";

export function kindWeight(key: string): number {
  if (!isConcept(key)) return 1;
  return key[0] === "#" ? TUNING.glossaryTerm : TUNING.everydayWord;
}

const VERB_ENDING = /^(?:[aeio]|[ae]n|amos|[ao]no|iamo|a[dt][aeio]s?)$/;

/** Whether a word is a term itself or, where the term is a Spanish or Italian infinitive, a form of that verb. */
function isFormOf(term: string, { word, singular, stem }: Token): boolean {
  if (term === singular) return true;
  if (stem.startsWith("en:")) return false;
  const root = /^(.{4,})[aei]r$/.exec(term)?.[1];
  return root !== undefined && word.startsWith(root) && VERB_ENDING.test(word.slice(root.length));
}

function conceptsAt(found: Phrase[], token: Token, from: number): Feature[] {
  const concepts = new Map<string, Feature>();
  for (const { key, rest, singular } of found) {
    // A lone word that shares only its stem with a term, as "pared" does with "par", may well mean something else.
    const strength = rest.length > 0 || isFormOf(singular, token) ? 1 : TUNING.stemOnlyConcept;
    if (strength > (concepts.get(key)?.strength ?? 0))
      concepts.set(key, { key, strength, from, length: rest.length + 1 });
  }
  return [...concepts.values()];
}

/** A text's stems, which hold within its language, and its concepts, which hold across languages. */
export function featuresOf(tokens: Token[], phrases: Phrases): Feature[] {
  const features: Feature[] = [];
  let nameEnd = 0;
  tokens.forEach((token, from) => {
    if (from < nameEnd) return;
    const found = (phrases[token.stem] ?? []).filter(({ rest }) =>
      rest.every((stem, offset) => stem === tokens[from + 1 + offset]?.stem),
    );
    const name = found.find(({ key, rest }) => PRODUCT_NAMES.has(key) && rest.length === found[0]?.rest.length);
    if (name) {
      nameEnd = from + name.rest.length + 1;
      features.push({ key: name.key, strength: TUNING.productName, from, length: nameEnd - from });
      return;
    }
    if (token.topical) features.push({ key: token.stem, strength: 1, from, length: 1 });
    features.push(...conceptsAt(found, token, from));
  });
  return features;
}
