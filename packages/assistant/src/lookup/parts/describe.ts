import { designationKey, disagreementsFor, type Part } from "@raceway/catalog";
import { columnDictionary } from "@raceway/catalog/tables";
import type { Lang } from "@raceway/core";
import type { Statement } from "../../answer/compose.ts";
import { editionName, hasCell, labelOf, valueText } from "../say/cells.ts";
import { groupBy, stateErrata, stateFigures } from "../say/figures.ts";
import { say } from "../say/phrases.ts";
import { shortName } from "./names.ts";

/** A short data sheet: those of these columns that a part has. */
export const SHEET_KEYS = `nominalDiameterMm leadMm boreMm outerDiameterMm widthMm dynamicRatingN staticRatingN
  permissibleAxialN maxSpeedRpm nutDiameterMm nutLengthMm flangeDiameterMm rootDiameterMm pitchDiameterMm screwDiameters
  centreHeightMm bearing locknutTorqueNm locknutThread coverBoreMm coverOuterDiameterMm coverMaxLengthMm coverMinLengthMm
  shaftMaxLengthMm shaftMassKgPerM massKg`.split(/\s+/);

export const columnsOf = (parts: Part[]): string[] =>
  [...new Set(parts.flatMap(Object.keys))].filter(
    (key) => columnDictionary()[key] && parts.some((part) => hasCell(part, key)),
  );

const nameKey = (part: Part): string => designationKey(shortName(part));

/** The records of one part in its several editions. */
export function distinctParts(parts: Part[]): Part[][] {
  return groupBy(parts, (part) => [nameKey(part), part.process, part.nutRole, part.nutForm].join()).flatMap(
    (namesakes) => {
      const repeats = new Set(namesakes.map(({ source }) => source)).size < namesakes.length;
      return repeats
        ? groupBy(namesakes, (part) => [part.ballDiameterMm, part.variant?.replace(/^ball.*/, "")].join())
        : [namesakes];
    },
  );
}

/** The designation, with whatever tells it from its namesakes. */
export function partHeading(part: Part, among: Part[], lang: Lang): string {
  const namesakes = among.filter((other) => nameKey(other) === nameKey(part));
  const varies = (key: string): boolean =>
    part[key] != null && namesakes.some((other) => other[key] != null && other[key] !== part[key]);
  const traits = ["process", "nutRole", "nutForm"].filter(varies).map((key) => valueText(key, part[key], lang));
  if (varies("ballDiameterMm"))
    traits.push(`${labelOf("ballDiameterMm", lang)} ${valueText("ballDiameterMm", part.ballDiameterMm, lang)}`);
  if (part.variant === "stock") traits.push(say("stock", lang));
  return traits.length > 0 ? `${shortName(part)} (${traits.join(", ")})` : shortName(part);
}

/** Figures that an edition prints outside the part's own row. */
function otherPrintings(parts: Part[], keys: string[], lang: Lang): Statement[] {
  return [...new Set(parts.flatMap((part) => disagreementsFor(part)))].flatMap(({ column, values }) => {
    if (
      !column ||
      !keys.includes(column) ||
      !values.some(({ citation }) => parts.some(({ source }) => source === citation.source))
    )
      return [];
    const known = parts.flatMap((part) => [part[column], part.printed?.[column]?.value]).map(String);
    return values
      .filter(
        ({ value, citation }) =>
          !known.includes(String(value)) && !parts.some(({ source }) => source === citation.source),
      )
      .map(({ value, unit, citation }) => ({
        text: `${editionName(citation.source, lang).replace(/^./, (first) => first.toUpperCase())} — ${labelOf(column, lang)}: ${valueText(column, value, lang, unit)}.`,
        citations: [citation],
      }));
  });
}

export function stateParts(parts: Part[], keys: string[], lang: Lang): Statement[] {
  const sameFigures = (editions: Part[]): string =>
    JSON.stringify(editions.map((part) => [part.source, keys.map((key) => part[key])]));
  const figures = groupBy(distinctParts(parts), sameFigures).flatMap((alike) => {
    const heading = alike.map(([part]) => partHeading(part as Part, parts, lang)).join(", ");
    return stateFigures(heading, alike[0] ?? [], keys, lang) ?? [];
  });
  const elsewhere = otherPrintings(parts, keys, lang);
  const unsafe = parts
    .flatMap((part) => disagreementsFor(part))
    .some(({ policy, column }) => policy === "refer-to-maker" && keys.includes(column ?? ""));
  const differ = elsewhere.length > 0 || figures.some(({ editionsDiffer }) => editionsDiffer);
  const verdict =
    unsafe || (differ && keys.every((key) => key.endsWith("TorqueNm"))) ? "referToMaker" : differ && "editionsDiffer";
  return [
    ...figures,
    ...elsewhere,
    ...(verdict ? [{ text: say(verdict, lang), optional: !unsafe }] : []),
    ...stateErrata(parts, keys, lang),
  ];
}
