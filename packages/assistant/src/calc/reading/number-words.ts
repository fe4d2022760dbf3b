import { once } from "../../language/once.ts";
import { unitAt } from "./units.ts";

/** Each list counts up from `first` in steps of `step`; a slash joins the spellings of one number. */
const SERIES: [first: number, step: number, words: string][] = [
  [0, 1, "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen"],
  [0, 1, "cero un/uno/una dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince dieciseis"],
  [2, 1, "due tre quattro cinque sei sette otto nove dieci undici dodici tredici quattordici quindici sedici"],
  [17, 1, "seventeen/diecisiete/diciassette eighteen/dieciocho/diciotto nineteen/diecinueve/diciannove"],
  [20, 10, "twenty thirty forty fifty sixty seventy eighty ninety"],
  [20, 10, "veinte/veinti treinta cuarenta cincuenta sesenta setenta ochenta noventa"],
  [20, 10, "venti/vent trenta/trent quaranta cinquanta sessanta settanta ottanta novanta"],
  [100, 100, "cien/ciento doscientos trescientos cuatrocientos quinientos seiscientos setecientos ochocientos"],
  [900, 0, "novecientos"],
  [0.5, 0, "half/medio/media/mezzo/mezza"],
];
const SCALES: Record<string, number> = { hundred: 100, cento: 100, thousand: 1e3, mil: 1e3, mille: 1e3, mila: 1e3 };

const vocabulary = once(() => {
  const values = new Map<string, number>();
  for (const [first, step, words] of SERIES) {
    words.split(" ").forEach((spellings, index) => {
      for (const word of spellings.split("/")) values.set(word, first + index * step);
    });
  }
  for (const [word, value] of [...values]) if (word.endsWith("entos")) values.set(word.replace(/os$/, "as"), value);
  const word = [...values.keys(), ...Object.keys(SCALES)].sort((a, b) => b.length - a.length).join("|");
  const run = `(?<![a-z]|\\d ?|po?e?r )(?:${word})(?:(?:[ -]| y | and )?(?:${word})){0,7}(?![a-z])`;
  return { values, word: new RegExp(word, "g"), run: new RegExp(run, "g") };
});

function sumOf(run: string): number {
  const { values, word } = vocabulary();
  let [thousands, rest] = [0, 0];
  for (const part of run.match(word) ?? []) {
    const scale = SCALES[part];
    if (scale === 1000) [thousands, rest] = [thousands + (rest || 1) * scale, 0];
    else rest = scale ? (rest || 1) * scale : rest + (values.get(part) ?? 0);
  }
  return thousands + rest;
}

const DIVISORS: Record<string, number> = {
  half: 2,
  mitad: 2,
  meta: 2,
  third: 3,
  tercio: 3,
  terzo: 3,
  quarter: 4,
  cuarto: 4,
  quarto: 4,
  fifth: 5,
  quinto: 5,
  tenth: 10,
  decimo: 10,
};
const percentOf = (fraction: string): string => `${(100 / (DIVISORS[fraction] ?? 1)).toPrecision(4)} %`;
const FRACTION = new RegExp(
  `\\b(?:(?:an?|one|un|la) )?(${Object.keys(DIVISORS).join("|")}) (?=(?:of|de|di|del|della) (?:[a-z]+ ){0,3}(?:c\\b|d[iy]namic|time|tiempo|tempo|cycle|ciclo))`,
  "g",
);
const AFTER_A_NAME = /(?:paso|passo|lead|pitch|factor|fattore|diametro|diameter)(?: de| di| of)? $/;

/** Writes number words as digits, but only before a unit or after a quantity's name: "un lado" and "one end" stay. */
export function withDigits(text: string): string {
  return text
    .replace(/\b(?:un |a )?(?:metro (?:y medio|e mezzo)|met(?:re|er) and a half)/g, (match, at: number) =>
      /\d $/.test(text.slice(0, at)) ? match : "1.5 m",
    )
    .replace(/\bhalf an? (?=met|ton|sec)/g, "0.5 ")
    .replace(/\b(?:la )?(?:half|mitad|meta) (?:of )?(?=the time|del tiempo|del tempo)/g, "50 % ")
    .replace(/\b(?:the other half|la otra mitad|l'altra meta)\b/g, "50 %")
    .replace(/\b(?:three|tres|tre) (?:quarters|cuartos|cuartas partes|quarti) /g, "75 % ")
    .replace(/\b(?:two|dos|due) (?:thirds|tercios|terzi) /g, "66.67 % ")
    .replace(
      /(?<=\d(?: ?[a-z/]+)? (?:for|durante|per) )(?:an? |un |la )?(half|mitad|meta|third|tercio|terzo|quarter|cuarto|quarto)(?=[,.;]| (?:and|y|e) )/g,
      (_, word: string) => percentOf(word),
    )
    .replace(FRACTION, (_, word: string) => `${percentOf(word)} `)
    .replace(/\b(one|two|three|four) and a half\b/g, (_, whole: string) => String(sumOf(whole) + 0.5))
    .replace(/\ba (?=met(?:re|er)\b|tonne\b|ton\b|million\b)/g, "1 ")
    .replace(vocabulary().run, (run, at: number, whole: string) => {
      const end = at + run.length;
      const isVague = /^(?:un[ao]?|one|medi[ao])$/.test(run);
      const unit = whole[end] === " " ? unitAt(whole, end)?.unit : undefined;
      const isCounted = isVague ? /^(?:m|t|kN|s)$/.test(unit ?? "") : unit !== undefined && unit !== "°C";
      const isScaled = /^ mill?ion|^ millon/.test(whole.slice(end));
      const isNamed = !isVague && AFTER_A_NAME.test(whole.slice(0, at));
      return isCounted || isScaled || isNamed ? String(sumOf(run)) : run;
    })
    .replace(/(?<![\d.,])(\d+) (metr[a-z]+|tonn?ell?a[a-z]+) (?:y medi[oa]|e mezz[oa])/g, "$1.5 $2");
}
