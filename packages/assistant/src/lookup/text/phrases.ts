import { lowerCase, plainText, type Term, termsOf } from "./terms.ts";

export interface PhraseMatch<Meaning> {
  meaning: Meaning;
  terms: Term[];
  /** Its words lie on both sides of an "and" or a comma, as in "flange diameter and thickness". */
  straddles: boolean;
}

export type PhraseFinder<Meaning> = (terms: Term[]) => PhraseMatch<Meaning>[];

/** How many other words may stand among those of a phrase. */
const SLACK_TERMS = 2;

function nearest(terms: Term[], anchor: number, concepts: string[], slack: number): Term[] | undefined {
  const reach = concepts.length - 1 + slack;
  const clause = terms[anchor]?.clause;
  const chosen = [anchor];
  for (const concept of concepts.slice(1)) {
    let best = { at: -1, distance: Number.POSITIVE_INFINITY };
    for (let at = Math.max(0, anchor - reach); at <= Math.min(terms.length - 1, anchor + reach); at++) {
      const distance = Math.abs(at - anchor) + (terms[at]?.clause === clause ? 0 : reach);
      if (terms[at]?.concept === concept && distance < best.distance) best = { at, distance };
    }
    if (best.at < 0) return undefined;
    chosen.push(best.at);
  }
  return Math.max(...chosen) - Math.min(...chosen) > reach ? undefined : chosen.map((at) => terms[at] as Term);
}

/** Finds phrases by their words in any order, close together. */
export function indexPhrases<Meaning>(
  entries: Iterable<[Meaning, string[]]>,
  slack: number = SLACK_TERMS,
): PhraseFinder<Meaning> {
  const byFirst = new Map<string, { meaning: Meaning; concepts: string[] }[]>();
  for (const [meaning, phrases] of entries) {
    const seen = new Set<string>();
    for (const phrase of phrases) {
      const concepts = [...new Set(termsOf(lowerCase(plainText(phrase))).map(({ concept }) => concept))].sort();
      const [first] = concepts;
      if (!first || seen.has(concepts.join())) continue;
      seen.add(concepts.join());
      const others = byFirst.get(first) ?? [];
      others.push({ meaning, concepts });
      byFirst.set(first, others);
    }
  }
  return (terms) =>
    terms.flatMap((term, at) =>
      (byFirst.get(term.concept) ?? []).flatMap(({ meaning, concepts }) => {
        const found = nearest(terms, at, concepts, slack);
        return found ? [{ meaning, terms: found, straddles: found.some(({ clause }) => clause !== term.clause) }] : [];
      }),
    );
}

export const covers = (outer: Term[], inner: Term[]): boolean => inner.every((term) => outer.includes(term));

/** Drops a match that is only part of a longer one, and one that straddles clauses to explain nothing new. */
export function longestOf<Match extends PhraseMatch<unknown>>(matches: Match[]): Match[] {
  const explained = matches.flatMap(({ terms, straddles }) => (straddles || terms.length === 1 ? [] : terms));
  const kept = matches.filter(({ terms, straddles }) => !straddles || !covers(explained, terms));
  return kept.filter(
    ({ terms }) =>
      !kept.some((other) => !other.straddles && other.terms.length > terms.length && covers(other.terms, terms)),
  );
}
