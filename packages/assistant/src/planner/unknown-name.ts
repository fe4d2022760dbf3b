import { notes } from "@raceway/catalog/notes";
import { parts } from "@raceway/catalog/tables";
import { once } from "../language/once.ts";
import type { Question } from "../language/question.ts";

const MAKER = "(?:hiwin|neff|thk)";
const SERIES = "series?";
const LUBRICANT = "(?:grease|grasa|grasso|lubricante?|lubrificante)";
const KIND = `(?:${SERIES}|${LUBRICANT})`;
const NAME = "([a-z]+\\d*)";
const GREASE_CODE = "(g\\d\\d)";

/** Where a word can only be the name of one of our makers' products. */
const NAMINGS = [
  `${MAKER}(?:'s)? ${NAME} ${KIND}`,
  `${KIND} ${MAKER} ${NAME}`,
  `${KIND} ${NAME} (?:de|di|della|from|by) ${MAKER}`,
  `(?:${LUBRICANT}|${MAKER}) ${GREASE_CODE}`,
  `${GREASE_CODE} ${LUBRICANT}`,
].map((source) => new RegExp(`\\b${source}\\b`, "gi"));

const knownNames = once((): Set<string> => {
  const texts = [
    ...notes().flatMap(({ text, keywords }) => [text.en, ...Object.values(keywords).flat()]),
    ...parts().map(({ series, designation }) => `${series} ${designation}`),
  ];
  return new Set(
    texts
      .join(" ")
      .toUpperCase()
      .match(/G\d\d\b|[A-Z]+/g),
  );
});

/** A grease or series that no catalogue has, such as "HIWIN G07", must not get its neighbours' note. */
export function namesUnknownProduct({ text }: Question): boolean {
  const names = NAMINGS.flatMap((pattern) => [...text.matchAll(pattern)].map(([, name = ""]) => name));
  return names.some((name) => {
    if (/^g\d\d$/i.test(name)) return !knownNames().has(name.toUpperCase());
    // Capitals mark a name only among small letters. An unknown size of a known series is the look-up's to decline.
    const letters = /^[A-Z]{2,}(?![a-z])/.exec(name)?.[0];
    return letters !== undefined && /[a-z]/.test(text) && !knownNames().has(letters);
  });
}
