import type { Part } from "@raceway/catalog";
import { queryParts } from "@raceway/catalog/tables";
import type { Reading, Subject } from "./reading.ts";

const LARGEST = /\b(?:biggest|largest|mas (?:grande|gord[oa])|piu (?:grande|gross[oa]))\b/;
const SMALLEST = /\b(?:smallest|mas (?:pequen|chic)[oa]|piu piccol[oa])\b/;
const DIMENSIONS = Object.entries({
  boreMm: "bore|shaft|eje|interior|agujero|albero|foro|interno",
  outerDiameterMm: "od|outside|exterior|esterno",
  widthMm: "wide|width|ancho|larghezza|largo|spessore",
}).map(([key, words]) => ({
  key,
  valueFirst: new RegExp(`\\b(\\d+)(?: ?mm)? (?:de |di )?(?:${words})\\b`),
  nameFirst: new RegExp(`\\b(?:${words}) (?:de |di |da |of )?(\\d+)`),
}));

function ofStatedSize(lower: string, kin: Part[]): Part[] {
  // One sentence keeps one order: in "bore 120 width 25" the 120 is not the width.
  for (const order of ["valueFirst", "nameFirst"] as const) {
    const stated = DIMENSIONS.flatMap(({ key, [order]: pattern }) => {
      const digits = pattern.exec(lower)?.[1];
      return digits ? [{ key, value: Number(digits) }] : [];
    });
    if (stated.length > 1) return kin.filter((part) => stated.every(({ key, value }) => part[key] === value));
  }
  return [];
}

function atEndOfSeries(lower: string, kin: Part[]): Part[] {
  const pick = LARGEST.test(lower) ? Math.max : SMALLEST.test(lower) ? Math.min : undefined;
  const boreMm = pick?.(...kin.map((part) => Number(part.boreMm)));
  return kin.filter((part) => part.boreMm === boreMm);
}

/** The ring of the same series that a follow-up describes: "and the biggest?", "and with a 120 bore, 25 wide?". */
export function ringSibling({ wording, series }: Reading, { parts: [part] }: Subject): Subject | undefined {
  if (part?.family !== "crossed-roller" || series.length > 0) return undefined;
  const kin = queryParts({ source: part.source }).filter(
    (other) => other.series === part.series && other.grade === part.grade,
  );
  const sized = ofStatedSize(wording.lower, kin);
  const isAboutSize = !/load|rating|carga|capacidad|carico|hole|taladro|bolt|tornillo|torque|par\b|coppia/.test(
    wording.lower,
  );
  const [found] = sized.length > 0 || !isAboutSize ? sized : atEndOfSeries(wording.lower, kin);
  return found && { typed: found.designation, parts: [found], isNamed: true, start: 0 };
}
