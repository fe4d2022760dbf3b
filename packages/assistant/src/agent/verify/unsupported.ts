import type { Lang } from "@raceway/core";
import type { Evidence } from "./evidence.ts";
import { LINK, MARK } from "./facts.ts";
import { seriesOf, supports } from "./match.ts";
import { placesOf, takePlaces } from "./places.ts";
import { plainText } from "./plain-text.ts";
import { type Figure, piecesOf, readFigures } from "./read-figures.ts";

/** The numbers of a list's steps are no figures, as long as they count up from one. */
function withoutStepNumbers(text: string): string {
  let step = 0;
  return text.replace(/^ *(\d+)[.)] /gm, (whole, number: string) => {
    if (Number(number) !== step + 1) return whole;
    step += 1;
    return "";
  });
}

/** The first kind of thing in an answer that its evidence does not hold, if any. */
export function unsupportedIn(answer: string, cited: number[], evidence: Evidence, lang: Lang): string | undefined {
  const { statements } = evidence.behind(cited);
  const citations = evidence.citations.filter((_, index) => cited.includes(index + 1));
  if (answer.match(LINK)?.some((link) => !statements.some(({ links }) => links.includes(link)))) return "a link";

  const { places, rest } = takePlaces(plainText(withoutStepNumbers(answer).replace(MARK, "").replace(LINK, "")));
  const knownPlaces = [...citations.flatMap(placesOf), ...statements.flatMap((statement) => statement.places)];
  if (places.some((place) => !knownPlaces.includes(place))) return "a page, section or table";
  if (/(?![0-9])\p{N}/u.test(rest)) return "a figure";

  const { figures, codes } = readFigures(rest, lang);
  const isWritten = (code: string): boolean => statements.some(({ pieces }) => pieces.includes(piecesOf(code)));
  if (codes.some((code) => !isWritten(code) && !knownPlaces.includes(`page ${code}`))) return "a designation";

  // "RE 25025" is a designation too, and must not pass on the strength of an RB 25025.
  const capitals = answer.match(/\b[A-Z]{2,6}(?=\s\d)/g)?.map((word) => word.toLowerCase()) ?? [];
  const series = new Set([...capitals, ...statements.flatMap((statement) => statement.codes.map(seriesOf))]);
  const isSupported = (figure: Figure): boolean => {
    const { after = "", measure, digits } = figure;
    if (!measure && after.length > 1 && series.has(after)) return isWritten(`${after} ${digits}`);
    return statements.some(({ facts }) => facts.some((fact) => supports(fact, figure, evidence.askedCodes)));
  };
  return figures.every(isSupported) ? undefined : "a figure";
}
