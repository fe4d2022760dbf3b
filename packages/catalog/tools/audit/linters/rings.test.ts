import { expect, test } from "vitest";
import { auditData } from "../linter.ts";
import { linters } from "./rings.ts";

const data = auditData();
const ring = (designation) => data.rings.find((each) => each.designation === designation);

const planted = [
  ["ring-designation", "RB 13025", { boreMm: 190 }],
  ["ring-designation", "RA 5008C", { widthMm: 13 }],
  ["ring-designation", "RU 66", { pitchDiameterMm: 68 }],
  ["ring-diameters", "RE 8016", { shaftShoulderMm: 111, housingShoulderMm: 91 }],
  ["ring-holes", "RU 148", { innerHoleCount: 16 }],
  ["ring-holes", "RU 85", { outerBoltCircleMm: 150 }],
  ["ring-mass", "RB 40040", { massKg: 2.35 }],
  ["ring-ratings", "RB 80070", { dynamicRatingN: 46_800 }],
  ["ring-ratings", "RU 297", { dynamicRatingN: 15_600, staticRatingN: 28_100 }],
  ["ring-growth", "RA 9008", { staticRatingN: 10_400 }],
  ["ring-twins", "RE 25025", { staticRatingN: 105_000 }],
  ["ring-grades", "RB 30035USP", { pitchDiameterMm: 354 }],
];

test.each(planted)("%s catches an error planted in %s", (id, designation, error) => {
  const linter = linters.find((each) => each.id === id);
  const target = ring(designation);
  const subjects = (rings) => linter.run({ ...data, rings }).map(({ subject }) => subject);
  expect(subjects(data.rings)).not.toContain(target.subject);
  expect(subjects(data.rings.map((each) => (each === target ? { ...each, ...error } : each)))).toContain(
    target.subject,
  );
});

test("every linter has a planted error", () => {
  expect(new Set(planted.map(([id]) => id))).toEqual(new Set(linters.map(({ id }) => id)));
});

test.each([
  ["RB 13015", 130, 160, 144.5, 15, 25_000, 46_700],
  ["RB 13025", 130, 190, 158, 25, 69_500, 107_000],
  ["RB 22025", 220, 280, 250.1, 25, 92_300, 171_000],
  ["RB 60040", 600, 700, 650, 40, 264_000, 721_000],
  ["RE 25025", 250, 310, 280.9, 25, 69_300, 150_000],
  ["RE 15025USP", 150, 210, 182, 25, 76_800, 128_000],
])("%s, whose row has merged cells, keeps its columns", (designation, ...figures) => {
  const keys = ["boreMm", "outerDiameterMm", "pitchDiameterMm", "widthMm", "dynamicRatingN", "staticRatingN"];
  expect(keys.map((key) => ring(designation)[key])).toEqual(figures);
});
