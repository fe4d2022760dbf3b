import type { Part } from "../../../src/parts/part.ts";
import type { AuditData, Audited, Hit, Linter } from "../linter.ts";
import { accessories, differ, figure, findAccessory, hitIf, sizeIn } from "./supports-records.ts";

const BEARING_KEYS = ["dynamicRatingN", "staticRatingN", "maxSpeedRpm"];
const ROUNDING = 0.02;

/** The bore that an ISO bearing number spells (608 → 8, 6201 → 12, 7205 → 25); NaN for other names. */
function isoBoreMm(bearing: unknown): number {
  const digits = String(bearing).match(/^\d+/)?.[0] ?? "";
  if (digits.length === 3) return Number(digits[2]);
  const code = Number.parseInt(digits.slice(2), 10);
  return [10, 12, 15, 17][code] ?? code * 5;
}

/** A unit names its ZKLF bearing with the suffix -PE, the bearing table with -XL. */
function bearingName(name: unknown): string {
  return String(name).replace(/-(PE|XL)$/, "");
}

function agreeHits(part: Audited, other: Audited<Part>, keys: Record<string, string>, tolerance: number): Hit[] {
  return Object.entries(keys).flatMap(([key, otherKey]) => {
    const isWrong = differ(figure(part, key), figure(other, otherKey), tolerance);
    return hitIf(isWrong, part, key, `${other.designation} has ${other[otherKey]}`);
  });
}

function wbkHits(unit: Audited<Part>, data: AuditData): Hit[] {
  const rows = unit.bearingArrangement === "DF" ? "" : "TwoRows";
  const keys = { dynamicRatingN: `dynamicRating${rows}N`, permissibleAxialN: `permissibleAxial${rows}N` };
  return accessories(data)
    .filter(({ series, boreMm }) => series === unit.bearingSeries && boreMm === unit.boreMm)
    .flatMap((bearing) => agreeHits(unit, bearing, keys, 0));
}

function bearingHits(unit: Audited<Part>, data: AuditData): Hit[] {
  if (unit.bearingSeries) return wbkHits(unit, data);
  if (!unit.bearing) return [];
  const keys = Object.fromEntries(BEARING_KEYS.map((key) => [key, key]));
  const edition = accessories(data).filter(({ source }) => source === unit.source);
  const listed = edition.filter(({ designation }) => bearingName(designation) === bearingName(unit.bearing));
  // Only the first unit with this bearing is the yardstick, so that one misprint makes one hit.
  const firstHolder = edition.filter(({ bearing }) => bearing === unit.bearing).slice(0, 1);
  return [
    ...hitIf(differ(figure(unit, "boreMm"), isoBoreMm(unit.bearing)), unit, "boreMm", `it holds a ${unit.bearing}`),
    ...listed.flatMap((bearing) =>
      agreeHits(unit, bearing, { ...keys, boreMm: "boreMm", locknutTorqueNm: "locknutTorqueNm" }, 0),
    ),
    ...firstHolder.flatMap((other) => agreeHits(unit, other, keys, ROUNDING)),
  ];
}

function fastenerHits(part: Audited<Part>, data: AuditData): Hit[] {
  const boreMm = figure(part, "boreMm");
  // Circlips of the R series sit in the housing, not on the shaft.
  const onShaft = ["locknut", "locknutThread", ...(String(part.circlip).startsWith("R") ? [] : ["circlip"])];
  const setScrews = [findAccessory(data, part.source, part.locknut)?.setScrew, part.threadM].filter(Boolean);
  return [
    ...onShaft.flatMap((key) => hitIf(differ(sizeIn(part[key]), boreMm), part, key, `the bore is ${boreMm}`)),
    ...setScrews.flatMap((screw) =>
      hitIf(differ(sizeIn(part.setScrew), sizeIn(screw)), part, "setScrew", `another table gives ${screw}`),
    ),
  ];
}

export const linters: Linter[] = [
  { id: "support-bearing", run: (data) => accessories(data).flatMap((part) => bearingHits(part, data)) },
  { id: "support-fasteners", run: (data) => accessories(data).flatMap((part) => fastenerHits(part, data)) },
];
