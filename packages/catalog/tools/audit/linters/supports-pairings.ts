import type { AuditData, Audited, Hit, Linter } from "../linter.ts";
import { differ, figure, findAccessory, hitIf, inTopic } from "./supports-records.ts";

type Side = "fixed" | "floating";

function fitsShaftEnd(unit: Audited, name: string, data: AuditData): boolean {
  const [typeName, size] = name.split("-");
  const inEdition = (topic: string): Audited[] => inTopic(data, topic).filter(({ source }) => source === unit.source);
  const type = inEdition("shaft-end-types").find(({ shaftEndType }) => shaftEndType === typeName);
  const end = inEdition("shaft-ends").find(
    ({ shaftEndSeries, shaftEndSize }) => shaftEndSeries === type?.shaftEndSeries && shaftEndSize === Number(size),
  );
  if (!type || !end) return false;
  const series = [unit.series, unit.bearingArrangement].filter(Boolean).join(" ");
  const journalMm = (unit.supportRole === "floating" && end.floatingJournalMm) || end.journalDiameterMm;
  return String(type.supportSeries).split(", ").includes(series) && journalMm === unit.boreMm;
}

function sideHits(pairing: Audited, side: Side, data: AuditData): Hit[] {
  const [unitKey, endsKey] = [`${side}Support`, `${side}ShaftEnds`];
  if (side === "floating" && !pairing[unitKey]) return [];
  const unit = findAccessory(data, pairing.source, pairing[unitKey]);
  if (unit?.supportRole !== side) return hitIf(true, pairing, unitKey, `this edition lists no such ${side} support`);

  const screwDiametersMm = String(unit.screwDiameters).split(", ").map(Number);
  // A unit listed for a 16 mm screw serves the 15 mm one too: they share a row and a shaft end.
  const isForScrew = screwDiametersMm.some((each) => Math.abs(each - figure(pairing, "nominalDiameterMm")) <= 1);
  const ends = String(pairing[endsKey]).split(" / ");
  return [
    ...hitIf(!isForScrew, pairing, "nominalDiameterMm", `${unit.designation} is listed for ${unit.screwDiameters}`),
    ...hitIf(!ends.every((end) => fitsShaftEnd(unit, end, data)), pairing, endsKey, `does not fit ${unit.designation}`),
  ];
}

function heightHits(pairing: Audited, data: AuditData): Hit[] {
  const fixed = findAccessory(data, pairing.source, pairing.fixedSupport);
  const floating = findAccessory(data, pairing.source, pairing.floatingSupport);
  if (!fixed || !floating) return [];
  const isWrong = differ(figure(fixed, "centreHeightMm"), figure(floating, "centreHeightMm"));
  return hitIf(isWrong, pairing, "floatingSupport", `its axis is not level with that of ${fixed.designation}`);
}

export const linters: Linter[] = [
  {
    id: "support-pairing",
    run: (data) =>
      inTopic(data, "support-pairings").flatMap((pairing) => [
        ...sideHits(pairing, "fixed", data),
        ...sideHits(pairing, "floating", data),
        ...heightHits(pairing, data),
      ]),
  },
];
