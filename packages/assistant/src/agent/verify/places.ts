import type { ReplyCitation } from "../../answer/schemas.ts";

const WORDS = {
  page: String.raw`pages?|pagin(?:as?|e)|pp?\.|pag[gs]?\.?`,
  section: String.raw`§§?|sections?|secci(?:on|ones)|sezion[ei]|se[cz]t?\.|apartados?|chapters?|capit[ou]l(?:os?|i)|cap\.|paragraf[oi]`,
  table: String.raw`tables?|tablas?|tabell[ae]|tab\.`,
  figure: String.raw`figur(?:es?|as?)|fig\.?`,
  formula: String.raw`formul(?:as?|ae|e)|equations?|ecuacion|equazione|f(?= ?\d+\.\d)`,
};

const LABEL = String.raw`(?:[ab]\d+-\d+|\d+(?:\.\d+)*)`;
const PLACE = new RegExp(
  `(?<![a-z])(?:${Object.entries(WORDS)
    .map(([kind, words]) => `(?<${kind}>${words})`)
    .join(
      "|",
    )}) ?(?:(?:no\\.|n\\.?°|n\\.|number|numero|f) ?)?(?<labels>${LABEL}(?:(?: ?- ?| (?:and|to|y|a|e) )${LABEL})*)`,
  "g",
);

/** Takes the pages, sections, tables, figures and formulas out of a plain text, each as "page 21" or the like. */
export function takePlaces(plain: string): { places: string[]; rest: string } {
  const places = [...plain.matchAll(PLACE)].flatMap(({ groups = {} }) => {
    const kind = Object.keys(WORDS).find((name) => groups[name] !== undefined);
    return (groups.labels?.match(new RegExp(LABEL, "g")) ?? []).map((label) => `${kind} ${label}`);
  });
  return { places, rest: plain.replace(PLACE, "§") };
}

/** The places that a citation vouches for. Section 3.6.2 is also in 3.6 and in 3. */
export function placesOf({ pages, section, item = "" }: ReplyCitation): string[] {
  const levels = /^\d+(?:\.\d+)*/.exec(section)?.[0].split(".") ?? [];
  const numbers = pages.filter((page) => /^\d+$/.test(page)).map(Number);
  const [first = 0, last = -1] = numbers.length > 1 ? [Math.min(...numbers), Math.max(...numbers)] : [];
  const between = Array.from({ length: last - first + 1 }, (_, offset) => String(first + offset));
  return [
    ...[...pages, ...between].map((page) => `page ${page.toLowerCase()}`),
    ...levels.map((_, depth) => `section ${levels.slice(0, depth + 1).join(".")}`),
    ...takePlaces(item.toLowerCase()).places,
  ];
}
