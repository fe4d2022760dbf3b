import type { Audited, Linter } from "../linter.ts";
import { differ, type Faults, figure, groupsOf, hitsOn, rising } from "./nuts-common.ts";

const STEEL_KG_PER_M_PER_MM2 = 0.00785;

function shaftFaults(shaft: Audited): Faults {
  const value = (key: string): number => figure(shaft, key);
  const rootCm = value("rootDiameterMm") / 10;
  const barKgPerM = (key: string): number => (STEEL_KG_PER_M_PER_MM2 * Math.PI * value(key) ** 2) / 4;
  const massKgPerM = value("shaftMassKgPerM");
  return [
    ...rising(shaft, ["rootDiameterMm", "nominalDiameterMm"]),
    (massKgPerM < barKgPerM("rootDiameterMm") || massKgPerM > barKgPerM("shaftOuterDiameterMm")) &&
      "the mass is not between those of plain bars of the root and outer diameters",
    differ(value("areaMomentCm4"), (Math.PI * rootCm ** 4) / 64, 0.06) &&
      "the area moment is not that of the root circle",
    differ(value("sectionModulusCm3"), (Math.PI * rootCm ** 3) / 32, 0.06) &&
      "the section modulus is not that of the root circle",
    differ(value("polarModulusCm3"), 2 * value("sectionModulusCm3"), 0.02) &&
      "the polar modulus is not twice the section modulus",
  ];
}

const shaftSection: Linter = {
  id: "shaft-section",
  run: ({ parts }) =>
    parts.filter(({ family }) => family === "shaft").flatMap((shaft) => hitsOn(shaft, shaftFaults(shaft))),
};

/** A spiral that closes to the same length needs more coils, and so more girth, to reach further. */
function coverFaults(cover: Audited, siblings: Audited[]): Faults {
  return [
    ...rising(cover, ["coverBoreMm", "coverOuterDiameterMm"]),
    ...rising(cover, ["coverMinLengthMm", "coverMaxLengthMm"]),
    ...siblings.map(
      (other) =>
        figure(other, "coverMaxLengthMm") < figure(cover, "coverMaxLengthMm") &&
        figure(other, "coverOuterDiameterMm") >= figure(cover, "coverOuterDiameterMm") &&
        `no wider than the shorter ${other.designation}`,
    ),
  ];
}

const coverSize: Linter = {
  id: "cover-size",
  run: ({ parts }) =>
    groupsOf(
      parts.filter(({ family }) => family === "cover"),
      (cover) => [cover.table, cover.coverBoreMm, cover.coverMinLengthMm],
    ).flatMap((group) => group.flatMap((cover) => hitsOn(cover, coverFaults(cover, group)))),
};

export const linters: Linter[] = [shaftSection, coverSize];
