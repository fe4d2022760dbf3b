import { describe, expect, it } from "vitest";
import { auditData } from "../linter.ts";
import { linters as accessories } from "./nuts-accessories.ts";
import { linters as designation } from "./nuts-designation.ts";
import { linters as geometry } from "./nuts-geometry.ts";
import { linters as ratings } from "./nuts-ratings.ts";
import { linters as stiffness } from "./nuts-stiffness.ts";
import { linters as twins } from "./nuts-twins.ts";

const linters = [...designation, ...geometry, ...ratings, ...stiffness, ...twins, ...accessories];
const data = auditData();

function part(id: string) {
  const found = data.parts.find((each) => each.id === id);
  if (!found) throw new Error(`no part is called ${id}`);
  return found;
}

function subjectsHit(linterId: string) {
  return linters.filter(({ id }) => id === linterId).flatMap(({ run }) => run(data).map(({ subject }) => subject));
}

const PLANTED: [linter: string, part: string, column: string, value: unknown][] = [
  ["nut-designation", "hiwin-es-r32-10k5-fscdin", "leadMm", 20],
  ["nut-designation", "hiwin-es-r25-5t3-rdi", "nominalDiameterMm", 20],
  ["nut-designation", "hiwin-it-r20-5t4-rsi", "circuits", 3],
  ["nut-designation", "hiwin-it-r102b1rsz", "leadMm", 5],
  ["nut-designation", "hiwin-it-r50-16y2-fsp", "turnsPerCircuit", 4.8],
  ["nut-designation", "hiwin-es-r16-5t3-fdi", "nutArrangement", "single"],
  ["nut-designation", "hiwin-es-r16-5t3-fdi", "nutForm", "cylindrical"],
  ["nut-designation", "neff-es-kgf-d-2510", "leadMm", 5],
  ["nut-designation", "neff-es-22.321.12", "leadMm", 5],
  ["nut-shaft", "hiwin-es-r32-10k5-fscdin", "rootDiameterMm", 38.6],
  ["nut-shaft", "hiwin-it-r25-15k5-fsc", "ballDiameterMm", 3.969],
  ["nut-shaft", "neff-es-22.205.62", "shaftTotalLengthMm", 820],
  ["nut-body", "hiwin-es-r32-10k5-fscdin", "boltCircleMm", 85],
  ["nut-body", "hiwin-es-r32-10k5-fscdin", "boltCircleMm", 56],
  ["nut-body", "hiwin-es-r32-10k5-fscdin", "flangeThicknessMm", 120],
  ["nut-body", "neff-es-kgm-d-2505", "keywayLengthMm", 30],
  ["nut-flange-holes", "neff-es-kgf-d-2505", "boltCircleMm", 52],
  ["nut-length", "hiwin-es-r32-5t6-fsi", "nutLengthMm", 46],
  ["nut-rating-ratio", "hiwin-es-r63-10t6-fsidin", "staticRatingN", 21409],
  ["nut-rating-units", "hiwin-it-r50-16y2-fsp", "dynamicRatingKn", 338.8],
  ["nut-rating-per-circuit", "hiwin-es-r25-5t5-fsi", "staticRatingN", 46270],
  ["nut-rating-by-lead", "hiwin-it-r50-15k5-fsc", "dynamicRatingN", 91000],
  ["nut-rating-by-size", "hiwin-es-r100-20t4-fsi", "staticRatingN", 351610],
  ["nut-stiffness-by-circuits", "hiwin-es-r32-5t4-fsi", "stiffnessNPerUm", 720],
  ["nut-stiffness-double", "hiwin-es-r38-25k4-fdc", "stiffnessNPerUm", 900],
  ["nut-forms-agree", "hiwin-es-r50-10t4-ze", "dynamicRatingN", 58200],
  ["nut-forms-agree", "neff-es-kgm-d-4010", "staticRatingN", 77000],
  ["nut-editions-agree", "hiwin-it-r38-25k4-fsc", "dynamicRatingN", 49400],
  ["nut-editions-agree", "hiwin-es-r32-5t4-fsi", "boltCircleMm", 62],
  ["shaft-section", "neff-es-kgs-2505", "rootDiameterMm", 19.2],
  ["shaft-section", "neff-es-kgs-2505", "shaftMassKgPerM", 5.33],
  ["cover-size", "neff-es-sf-30-350-30", "coverOuterDiameterMm", 39],
];

describe("nut linters", () => {
  it.each(PLANTED)("%s catches %s with %s = %s", (linter, id, column, value) => {
    const record = part(id);
    const right = record[column];
    expect(subjectsHit(linter)).not.toContain(id);
    record[column] = value;
    const hit = subjectsHit(linter);
    record[column] = right;
    expect(hit).toContain(id);
  });

  it("are each shown a planted error", () => {
    expect(new Set(PLANTED.map(([linter]) => linter))).toEqual(new Set(linters.map(({ id }) => id)));
  });

  it("accept a difference between editions only while it is recorded", () => {
    const hits = twins.flatMap(({ run }) => run({ ...data, disagreements: [] }));
    expect(hits.map(({ subject }) => subject)).toContain("hiwin-es-r80-20k6-debh");
    expect(subjectsHit("nut-editions-agree")).toEqual([]);
  });
});

describe("rows that the extraction makes easy to misread", () => {
  it.each([
    ["hiwin-es-r63-20k6-debh", { dynamicRatingN: 245700, staticRatingN: 768200, lubricationThread: "M8x1" }],
    ["hiwin-es-r120-25b3-fsv", { dynamicRatingN: 850000, staticRatingN: 3473000, shaftMaxLengthMm: 2000 }],
    ["hiwin-it-r80-20k7-debh-x", { nominalDiameterMm: 80, shaftOuterDiameterMm: 78, staticRatingN: 1086400 }],
    ["hiwin-it-r15-20k2-fdc", { rootDiameterMm: 12.324, ballDiameterMm: 3.175, nutLengthMm: 104 }],
    ["hiwin-it-r38-16k5-fdc", { nutDiameterMm: 63, flangeDiameterMm: 93, boltCircleMm: 78, boltHoleMm: null }],
    ["hiwin-it-r50-40k3-fsc", { leadMm: 40, rootDiameterMm: 44.91, nutLengthMm: 145 }],
    ["hiwin-it-l32-5k6-fscew-round-flange", { flangeDiameterMm: 73, flangeWidthMm: null, boltCircleMm: 60 }],
    ["neff-es-kgf-d-3205", { shaftOuterDiameterMm: 31.5, rootDiameterMm: 28.9, dynamicRatingN: 24000 }],
    ["neff-es-kgm-n-8010", { rootDiameterMm: 74.1, keywayWidthMm: 8, keywayDepthMm: 3.1 }],
    ["neff-es-22.501.38", { shaftThreadLengthMm: 3000, shaftTotalLengthMm: 3800, staticRatingN: 210000 }],
  ])("%s", (id, printed) => {
    expect(part(id)).toMatchObject(printed);
  });
});
