import { withDigits } from "../../calc/reading/number-words.ts";

const COUNTED =
  /[a-z]+(?:-[a-z]+)?(?= (?:bolts|tornillos|pernos|bulloni|shots|doses|dosis|dosi|grams|gramos|grammi|days|dias|giorni|weeks|semanas|settimane|months|meses|mesi|years|anos|anni)\b)/g;

function asDigits(word: string): string {
  return /^\d+(?= mm$)/.exec(withDigits(`${word} mm`))?.[0] ?? word;
}

/** One spelling for everything that could hide a figure: case, accents, superscripts, odd spaces, number words. */
export function plainText(text: string): string {
  const plain = text
    .replace(/[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+/g, "^$&")
    .replaceAll("º", "°")
    .replace(/(?<=\d)(?=[¼½¾])/g, " ")
    .normalize("NFKD")
    .replace(/[\p{M}\p{Cf}]/gu, "")
    .toLowerCase()
    .replace(/[‐‑‒–—−]/g, "-")
    .replace(/[’‘]/g, "'")
    .replaceAll("⁄", "/")
    .replaceAll("×", "x")
    .replace(/[^\S\n]+/g, " ")
    .replace(/(?<![\w.,])\.(?=\d)/g, "0.");
  return withDigits(plain).replace(COUNTED, asDigits);
}
