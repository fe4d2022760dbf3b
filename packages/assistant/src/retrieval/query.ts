import { notes } from "@raceway/catalog/notes";
import { LANGS, type Lang } from "@raceway/core";
import { askingText, clausesOf, headOf } from "../language/clauses.ts";
import { type Focus, focusOf, isAbstract } from "../language/focus.ts";
import { normalise } from "../language/normalise.ts";
import { once } from "../language/once.ts";
import type { Family } from "../language/product.ts";
import { questionForm } from "../language/question-form.ts";
import { featuresOf, kindWeight } from "./features.ts";
import type { NoteIndex } from "./note-index.ts";
import { correctSpelling } from "./spelling.ts";
import { searchWordsOf, type Token, tokenOf } from "./tokens.ts";
import { TUNING } from "./tuning.ts";

export interface QueryWord {
  token: Token;
  /** How much it counts, 1 for a plain word, whatever the notes hold. */
  emphasis: number;
  /** `head` names what is wanted; `earlier` comes from the conversation. */
  role: "head" | "asking" | "background" | "earlier";
  /** The word as typed, before any correction. */
  typed: string;
  focus: Focus | undefined;
}

export interface QueryFeature {
  key: string;
  /** What it adds to the score of a note that is all about it. */
  weight: number;
  /** The words that spell it. */
  from: number;
  length: number;
}

export interface Query {
  words: QueryWord[];
  features: QueryFeature[];
  /** See `questionForm`. */
  form: number;
  lang: Lang;
}

/** What was asked before, and how much of it still applies, from 0 to 1. */
export interface Earlier {
  text: string;
  emphasis: number;
}

export interface QueryText {
  text: string;
  lang: Lang;
  family?: Family | undefined;
  earlier?: Earlier | undefined;
}

/** In a question on a ring, these are only its name. */
const RING_NAME = /^(?:bearings?|rodamientos?|cuscinett[oi])$/;
/** Bounds the time spent on a text full of unknown words. */
const MAX_CORRECTIONS = 12;
const FIGURE = /^\d+(?:[.,]\d+)*(?:mm|kg|n|kn|m)?$|^mm$/;
/** Pronouns that Spanish and Italian attach to a verb: "abrirlo", "aprirla". */
const ATTACHED_PRONOUN = /(?<=[aei]r)(?:se|me|te|ce|ne|ci|gli|glie|si|mi)?(?:l[oaei]s?)?$/;

/** A working condition that is named only to rule it out must not find that condition's note. */
const RULED_OUT =
  /\b(?:no|not(?: in| for)?(?: an?)?|sin|nada de|no es(?: para| una)?|niente|senza|non e(?: per| in| una)?) (?:clean ?-?room|vacuum|food(?: grade| contact)?|sala (?:blanca|limpia)|vacio|alimentari[oa]|camera bianca|vuoto|alimentare)\b/g;

const makers = once((): ReadonlySet<string> => new Set(notes().flatMap((note) => note.makers)));

function wordReader(
  lang: Lang,
  family: Family | undefined,
  index: NoteIndex,
): (token: Token) => Pick<QueryWord, "token" | "emphasis"> {
  const isWordOf = (language: Lang, word: string): boolean =>
    index.vocabulary[language][word.charAt(0)]?.includes(word) ?? false;
  const isKnown = ({ word, stem }: Token): boolean => stem in index.postings || isWordOf(lang, word);
  let corrections = 0;
  return (token) => {
    const { word } = token;
    if (makers().has(word)) return { token, emphasis: 0 };
    if (family === "crossed-roller" && RING_NAME.test(word)) return { token, emphasis: TUNING.productName };
    if (FIGURE.test(word)) return { token, emphasis: isKnown(token) && word.length > 1 ? TUNING.figure : 0 };
    const series = /^([a-z]{2,6})\d{2}/.exec(word)?.[1];
    if (series) return { token: tokenOf(series, lang), emphasis: TUNING.partName };
    if (isKnown(token) || !token.topical) return { token, emphasis: 1 };
    if (/\d/.test(word)) return { token, emphasis: 0 };
    const verb = tokenOf(word.replace(ATTACHED_PRONOUN, lang === "it" ? "e" : ""), lang);
    if (isKnown(verb)) return { token: verb, emphasis: 1 };
    // A borrowed word, such as "backlash" in Spanish, is read in its own language.
    const lender = LANGS.find((other) => isWordOf(other, word));
    if (lender) return { token: tokenOf(word, lender), emphasis: TUNING.corrected };
    const corrected = corrections++ < MAX_CORRECTIONS && correctSpelling(word, index.vocabulary[lang]);
    return corrected ? { token: tokenOf(corrected, lang), emphasis: TUNING.corrected } : { token, emphasis: 1 };
  };
}

function weighFeatures(words: QueryWord[], index: NoteIndex): QueryFeature[] {
  const strongest = new Map<string, QueryFeature>();
  const tokens = words.map(({ token }) => token);
  for (const { key, strength, from, length } of featuresOf(tokens, index.phrases)) {
    const emphasis = Math.min(...words.slice(from, from + length).map((word) => word.emphasis));
    const weight = strength * emphasis * kindWeight(key) * (index.postings[key]?.weight ?? index.unknownWeight);
    if (weight > (strongest.get(key)?.weight ?? 0)) strongest.set(key, { key, weight, from, length });
  }
  return [...strongest.values()];
}

/** Whether each word is foreign to the notes: none has it, a synonym or a near spelling. */
export function foreignWords({ words }: Query, index: NoteIndex): boolean[] {
  const tokens = words.map(({ token }) => token);
  const known = featuresOf(tokens, index.phrases).filter(({ key }) => key in index.postings);
  return words.map(
    ({ token, emphasis }, at) =>
      token.topical && emphasis > 0 && !known.some(({ from, length }) => from <= at && at < from + length),
  );
}

export function readQuery({ text, lang, family, earlier }: QueryText, index: NoteIndex): Query {
  const read = wordReader(lang, family, index);
  const tokenise = (normalised: string): Token[] => searchWordsOf(normalised, lang).map((word) => tokenOf(word, lang));
  const emphases = { head: TUNING.head, asking: 1, background: TUNING.background, earlier: earlier?.emphasis ?? 0 };
  const wordOf = (typed: Token, role: QueryWord["role"], focus?: Focus): QueryWord => {
    const { token, emphasis } = read(typed);
    return { token, emphasis: emphasis * emphases[role], role, typed: typed.word, focus };
  };
  const own = clausesOf(normalise(text).replace(RULED_OUT, "")).flatMap((clause) => {
    const head = headOf(clause.text);
    const role = clause.asks ? "asking" : "background";
    const tokens = tokenise(clause.text);
    const typed = tokens.map(({ word }) => word);
    const focus = clause.asks ? focusOf(typed, lang) : [];
    const roleOf = ({ word, topical }: Token): QueryWord["role"] =>
      isAbstract(word) ? "background" : topical && word === head ? "head" : role;
    return tokens.map((token, at) => wordOf(token, roleOf(token), focus[at]));
  });
  const words = [...own, ...tokenise(normalise(earlier?.text ?? "")).map((token) => wordOf(token, "earlier"))];
  return { words, features: weighFeatures(words, index), form: questionForm(askingText(text)), lang };
}
