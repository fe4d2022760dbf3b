import type { Lang } from "@raceway/core";

const NUMBER_WORDS: [RegExp, number[]][] = [
  [/\b(cero|zero)\b/, [0]],
  [/\b(un|uno|una)\b/, [1]],
  [/\b(dos|due|doble|doppi\w*|raddoppi\w*)\b/, [2]],
  [/\b(tres|tre|triple)\b/, [3]],
  [/\b(cuatro|quattro)\b/, [4]],
  [/\b(cinco|cinque)\b/, [5]],
  [/\b(seis|sei)\b/, [6]],
  [/\b(ocho|otto)\b/, [8]],
  [/\b(diez|dieci)\b/, [10]],
  [/\b(mitad|meta|dimezz\w*)\b/, [0.5, 50]],
  [/\b(millon|milione)\b/, [1e6]],
];

function readingsOf(digits: string): number[] {
  const readings: string[] = [];
  if (/^(\d+|[1-9]\d{0,2}(,\d{3})+)(\.\d+)?$/.test(digits)) readings.push(digits.replaceAll(",", ""));
  if (/^(\d+|[1-9]\d{0,2}(\.\d{3})+)(,\d+)?$/.test(digits)) readings.push(digits.replaceAll(".", "").replace(",", "."));
  return (readings.length > 0 ? readings : digits.split(/[.,]/)).map(Number);
}

/** Raised digits are exponents or unit powers, and must not run into the figure before them. */
const lowerRaisedDigits = (text: string): string =>
  text.replace(/[⁰¹²³⁴⁵⁶⁷⁸⁹]+/g, (run) => `^${run.normalize("NFKC")}`);

/** Every value that catalogue text can mean. The sources mix both decimal marks, so both readings count. */
export function printedFigures(text: string): Set<number> {
  const plain = lowerRaisedDigits(text).replaceAll("{,}", ",");
  const joined = plain.replace(/(?<=\d)(?:[ \u00a0]|\\,)(?=\.?\d{3}(?!\d))/g, "");
  const figures = new Set(
    [...`${plain}\n${joined}`.matchAll(/\d+(?:[.,]\d+)*/g)].flatMap(([digits]) => readingsOf(digits)),
  );
  const words = plain.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "");
  for (const [word, values] of NUMBER_WORDS) {
    if (word.test(words)) for (const value of values) figures.add(value);
  }
  return figures;
}

/** The figures in our own text, without citation marks, placeholders, step numbers and the powers of units. */
export function statedFigures(text: string, lang: Lang): number[] {
  const plain = lowerRaisedDigits(text.replace(/(?<=[\p{L})])⁻?[¹²³⁴]/gu, ""))
    .replace(/\[\d+\]|\{[^}]*\}|(?<=^|\s)\(?\d\)(?=\s)|(?<=^|\n|[.:;] )\d\.(?= )/g, " ")
    .replace(/(?<=\d)[\u00a0\u202f](?=\d{3}(?!\d))/g, "");
  const figure = lang === "en" ? /\d+(?:\.\d+)*/g : /\d+(?:[.,]\d+)*/g;
  return [...plain.matchAll(figure)].flatMap(([digits]) => {
    const pieces = digits.split(/[.,]/);
    return pieces.length > 2 ? pieces.map(Number) : [Number(pieces.join("."))];
  });
}
