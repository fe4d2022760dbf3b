import type { Linter } from "../linter.ts";
import {
  type AuditedNut,
  codeOf,
  differ,
  eachNut,
  type Faults,
  figure,
  groupsOf,
  hitsOn,
  outliers,
  rising,
} from "./nuts-common.ts";

function shaftFaults(nut: AuditedNut): Faults {
  const mm = (key: string): number => figure(nut, key);
  const printedRootMm = nut.estimated?.includes("rootDiameterMm") ? Number.NaN : mm("rootDiameterMm");
  const grooveMm = mm(nut.pitchDiameterMm ? "pitchDiameterMm" : "nominalDiameterMm") - printedRootMm;
  return [
    ...rising(nut, ["rootDiameterMm", "nominalDiameterMm"]),
    ...rising(nut, ["rootDiameterMm", "shaftOuterDiameterMm"]),
    ...rising(nut, ["ballDiameterMm", "leadMm"]),
    ...rising(nut, ["shaftMaxThreadLengthMm", "shaftMaxLengthMm"]),
    ...["shaftOuterDiameterMm", "pitchDiameterMm"].map(
      (key) => differ(mm(key), nut.nominalDiameterMm, 0.1) && `${key} ${nut[key]} is far from the nominal diameter`,
    ),
    differ(grooveMm, mm("ballDiameterMm"), nut.pitchDiameterMm ? 0.06 : 0.3) &&
      `a ball of ${nut.ballDiameterMm} mm does not suit a root diameter of ${nut.rootDiameterMm} mm`,
    Math.abs(mm("shaftThreadLengthMm") + mm("shaftShortEndMm") + mm("shaftLongEndMm") - mm("shaftTotalLengthMm")) > 0 &&
      "thread and ends do not add up to the overall length",
  ];
}

function bodyFaults(nut: AuditedNut): Faults {
  const mm = (key: string): number => figure(nut, key);
  return [
    ...rising(nut, ["nominalDiameterMm", "nutDiameterMm", "boltCircleMm", "flangeDiameterMm"]),
    ...rising(nut, ["nutDiameterMm", "flangeWidthMm", "flangeOneFlatWidthMm", "flangeDiameterMm"]),
    ...rising(nut, ["lubricationOffsetMm", "flangeThicknessMm", "nutLengthMm"]),
    ...rising(nut, ["boltHoleMm", "counterboreDiameterMm"]),
    ...rising(nut, ["mountingThreadLengthMm", "nutLengthMm"]),
    mm("boltCircleMm") + mm("boltHoleMm") >= mm("flangeDiameterMm") && "the bolt holes break out of the flange",
    mm("boltCircleMm") - mm("boltHoleMm") < mm("nutDiameterMm") && "the bolt holes cut into the body",
    mm("flangeThicknessMm") + mm("pilotLengthMm") > mm("nutLengthMm") && "flange and pilot are longer than the nut",
    mm("keywayOffsetMm") + mm("keywayLengthMm") > mm("nutLengthMm") && "the keyway runs out of the nut",
  ];
}

/** Flanges with the same outline are one standard flange, whatever the nut and the edition. */
const flangeHoles: Linter = {
  id: "nut-flange-holes",
  run: ({ nuts }) =>
    groupsOf(
      nuts.filter(({ flangeWidthMm }) => flangeWidthMm),
      (nut) => [nut.nutDiameterMm, nut.flangeDiameterMm, nut.flangeWidthMm],
    ).flatMap((group) =>
      ["boltCircleMm", "boltHoleMm"].flatMap((key) => outliers(group, key, (nut) => figure(nut, key), 0)),
    ),
};

const lengthByCircuits: Linter = {
  id: "nut-length",
  run: ({ nuts }) =>
    groupsOf(nuts, (nut) => {
      const { recirculation, doubleFilled } = codeOf(nut) ?? {};
      return [nut.table, nut.nominalDiameterMm, nut.leadMm, nut.ballDiameterMm, recirculation, doubleFilled];
    }).flatMap((group) =>
      group.flatMap((nut) =>
        hitsOn(
          nut,
          group.map(
            (other) =>
              figure(other, "circuits") < figure(nut, "circuits") &&
              figure(other, "nutLengthMm") >= figure(nut, "nutLengthMm") &&
              `no longer than ${other.designation}, which has fewer circuits`,
          ),
        ),
      ),
    ),
};

export const linters: Linter[] = [
  eachNut("nut-shaft", shaftFaults),
  eachNut("nut-body", bodyFaults),
  flangeHoles,
  lengthByCircuits,
];
