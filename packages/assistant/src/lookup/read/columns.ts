import { columnDictionary } from "@raceway/catalog/tables";
import { once } from "../../language/once.ts";
import { indexPhrases, type PhraseMatch } from "../text/phrases.ts";
import { asksMeaningOf } from "./intent.ts";
import type { Wording } from "./reading.ts";

export interface ColumnMatch extends PhraseMatch<string> {
  /** Matched by a word that covers several columns, such as "diameter". */
  isVague?: boolean;
  isSymbol?: boolean;
}

/** Stands for figures that people expect of a part and that no table prints. */
export const UNPRINTED = "unprinted";
const UNPRINTED_PHRASES =
  `roller diameter,roller size,roller length,how many rollers,diámetro rodillos,cuántos rodillos,
  tamaño rodillos,cuánto rodillos,how big rollers,quanto rulli,diametro rulli,quanti rulli,how many balls,noise,ruido,rumore,rumorosità,decibel,friction coefficient,
  coeficiente rozamiento,coeficiente fricción,coefficiente attrito,fatigue load,o ring size,junta tórica,vibra,vibrate,quanto scalda,cuánto calienta,ip65,ip67,colour,color,colore,mounting bolts torque,
  fixing bolts torque,base bolts torque,mounting screws torque,par tornillos fijación,apriete tornillos fijación,coppia viti fissaggio`.split(
    ",",
  );

/** Stands for design figures that the notes and rules give, and that sound like a part's own columns. */
export const DESIGNED = "designed";
const DESIGNED_PHRASES =
  `housing thickness,wall thickness,espesor pared,spessore parete,mounting tube diameter,tube diameter,
  tube length,diámetro tubo,longitud tubo,load factor,factor carga,fattore carico,static safety,seguridad estática,
  sicurezza statica,mean load,carga media,carico medio,moment load,max preload`.split(",");

const MAIN_DIMENSIONS = `boreMm outerDiameterMm widthMm nutDiameterMm nutLengthMm flangeDiameterMm flangeThicknessMm
  boltCircleMm lengthMm heightMm centreHeightMm boltSpacingMm spigotDiameterMm coverBoreMm coverOuterDiameterMm
  coverMaxLengthMm coverMinLengthMm locknutThread`;
const VAGUE: [string, string][] = [
  [
    "diameter",
    "boreMm outerDiameterMm nominalDiameterMm nutDiameterMm spigotDiameterMm coverBoreMm coverOuterDiameterMm",
  ],
  ["load,aguanta,how much take,quanto porta", "dynamicRatingN staticRatingN permissibleAxialN"],
  [
    "bolt,which bolts,which screws",
    "boltHoleMm baseThread nutBoltThread innerHoleCount innerHoleMm innerHoleThread outerHoleCount outerHoleMm",
  ],
  ["max load,radial load", "dynamicRatingN staticRatingN"],
  ["size,dimensions,dimensiones,dimensioni,cotas,quote,ingombri,how big,mide,envelope", MAIN_DIMENSIONS],
];

/** Keys that identify a row; nobody asks for them by these labels. */
const NEVER_ASKED = new Set(["designation", "series", "overMm", "upToMm", "bandOf", "ringSeries", "ringModel"]);
const EXTREME = /^(?:max|min)imum |\s(?:m[aá]xim|m[ií]nim|massim)[oa]$/i;

/** A label that is only a printed symbol ("L3") is matched as one, minding its case. */
export const isSymbolOnly = (key: string): boolean => /^dimension[A-Z]/.test(key);

/** The labels and words by which a column is asked for. */
export function phrasesOf(key: string): string[] {
  const column = columnDictionary()[key];
  if (!column || NEVER_ASKED.has(key) || isSymbolOnly(key)) return [];
  const labels = Object.values(column.label).flatMap((text) => [text, text.replace(/ \(.*\)| \d+(?: mm| °C|\b)/g, "")]);
  return [...labels, ...labels.map((text) => text.replace(EXTREME, "")), ...column.words];
}

const findNamed = once(() =>
  indexPhrases([
    ...Object.keys(columnDictionary()).map((key): [string, string[]] => [key, phrasesOf(key)]),
    [UNPRINTED, UNPRINTED_PHRASES],
    [DESIGNED, DESIGNED_PHRASES],
  ]),
);

const findVague = once(() =>
  indexPhrases(
    VAGUE.flatMap(([phrases, keys]) => keys.split(/\s+/).map((key): [string, string[]] => [key, phrases.split(",")])),
  ),
);

/** "Which screw" asks for a screw only when the two words stand together. */
function isWhole({ terms }: ColumnMatch, wording: Wording): boolean {
  const which = terms.find(({ concept }) => concept === "which");
  return !which || terms.includes(wording.terms[wording.terms.indexOf(which) + 1] ?? which);
}

const matched = new WeakMap<Wording, ColumnMatch[]>();

/** Every column of any table that the wording might mean. */
export function columnsIn(wording: Wording): ColumnMatch[] {
  const matches = matched.get(wording) ?? [
    ...findNamed()(wording.terms).filter((match) => isWhole(match, wording)),
    ...findVague()(wording.terms).map((match) => ({ ...match, isVague: true })),
  ];
  matched.set(wording, matches);
  return matches;
}

/** Usual spellings of the load ratings, whatever a table prints. */
const RATING_SYMBOLS: [RegExp, string][] = [
  [/^c[ar]?$/i, "dynamicRatingN"],
  [/^c[0o][ar]?$/i, "staticRatingN"],
];
const SYMBOL_CUE = /(?:cota|quota|dim\.?|dimension[e]?|medida|misura|valor|value|valore|column[a]?|colonna) $/i;

/** Columns asked for by their printed heading: "L1", "dk", "C y Co". */
export function symbolsIn(
  wording: Wording,
  columns: readonly { key: string; symbol?: string | undefined }[],
): ColumnMatch[] {
  const { rest } = wording;
  return [...rest.matchAll(/(?<![\w'])[A-Za-z][A-Za-z\d]{0,4}(?![\w'])/g)].flatMap(({ 0: word, index: start }) => {
    if (asksMeaningOf(word, wording)) return [];
    const cued = SYMBOL_CUE.test(rest.slice(0, start));
    const isWord =
      /^(?:[aeyolxdtsm]|da|ma|de|di|dm|sc)$/.test(word) ||
      (/^(?:[AEYOI]|Da|Ma)$/.test(word) &&
        (/(?:^|[.?!¿] ?)$/.test(rest.slice(0, start)) || rest === rest.toUpperCase()));
    if (isWord && !cued && !(word === "d" && /\bD\b/.test(rest))) return [];
    const symbolOf = ({ key, symbol }: (typeof columns)[number]): string =>
      (symbol ?? (isSymbolOnly(key) ? columnDictionary()[key]?.label.en : "") ?? "").replace(
        /^Dimension |^Ø(?=[A-Z])| .*$/g,
        "",
      );
    const exact = columns.filter((column) => symbolOf(column) === word);
    const loose =
      word.length > 1 || cued ? columns.filter((column) => symbolOf(column).toLowerCase() === word.toLowerCase()) : [];
    const rating = RATING_SYMBOLS.flatMap(([pattern, key]) => (pattern.test(word) ? [key] : []));
    const keys =
      exact.length > 0 ? exact.map(({ key }) => key) : loose.length > 0 ? loose.map(({ key }) => key) : rating;
    const term = wording.terms.find((each) => each.start === start) ?? {
      word,
      concept: word,
      start,
      end: start + word.length,
      clause: -1,
    };
    return keys.map((key) => ({ meaning: key, terms: [term], straddles: false, isSymbol: true }));
  });
}
