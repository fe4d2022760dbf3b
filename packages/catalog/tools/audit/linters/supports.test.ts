import { describe, expect, it } from "vitest";
import { auditData } from "../linter.ts";
import { linters as contents } from "./supports-contents.ts";
import { linters as dimensions } from "./supports-dimensions.ts";
import { linters as editions } from "./supports-editions.ts";
import { linters as pairings } from "./supports-pairings.ts";
import { linters as ratings } from "./supports-ratings.ts";

const linters = [...contents, ...dimensions, ...editions, ...pairings, ...ratings];
const data = auditData();
const record = (subject) => data.records.find((each) => each.subject === subject);

const SFA_20 = "hiwin-es/support-pairings-sfa:4791";

const PLANTED = [
  ["accessory-designation", "hiwin-es-bk30", "boreMm", 35],
  ["accessory-designation", "hiwin-es-zkln2557.2z-xl", "outerDiameterMm", 75],
  ["accessory-designation", "hiwin-es-zklfa0850.2z", "flangeDiameterMm", 32],
  ["accessory-designation", "hiwin-es-hir45", "locknutThread", "M40x1.5"],
  ["accessory-designation", "hiwin-es-gfd25", "nominalDiameterMm", 20],
  ["accessory-designation", "hiwin-es/shaft-ends-w:4762", "locknutThread", "M20x1"],
  ["accessory-geometry", "hiwin-es-fk20", "boltCircleMm", 50],
  ["accessory-geometry", "hiwin-es-sla12", "centreOffsetMm", 94],
  ["accessory-geometry", "hiwin-es/shaft-ends-e:4698", "floatingJournalMm", 12],
  ["accessory-neighbours", "hiwin-es-fk15", "locknutTorqueNm", 79],
  ["accessory-neighbours", "hiwin-es-bk40", "maxSpeedRpm", 53000],
  ["accessory-rating-order", "hiwin-es-ek15", "permissibleAxialN", 24000],
  ["accessory-rating-order", "hiwin-it-bk17", "staticRatingN", 880],
  ["support-bearing", "hiwin-es-sfa20", "maxSpeedRpm", 5400],
  ["support-bearing", "hiwin-es-bf30", "bearing", "6205ZZ"],
  ["support-bearing", "hiwin-es-fk12", "dynamicRatingN", 6900],
  ["support-bearing", "hiwin-es-wbk25dfd", "permissibleAxialN", 40500],
  ["support-fasteners", "hiwin-es-bk30", "locknut", "RN25"],
  ["support-fasteners", "hiwin-es-sfa17", "setScrew", "M6"],
  ["support-fasteners", "hiwin-es-ef12", "circlip", "S12"],
  ["accessory-editions", "hiwin-it-fk25", "permissibleAxialN", 8700],
  ["accessory-editions", "hiwin-it-wbk25df", "locknutTorqueNm", 27],
  ["shaft-end-editions", "hiwin-it/shaft-ends-e:2716", "dimensionL8Mm", 92],
  ["support-pairing", SFA_20, "fixedSupport", "SFA25"],
  ["support-pairing", SFA_20, "fixedShaftEnds", "S2-20 / S3-17"],
  ["support-pairing", SFA_20, "fixedShaftEnds", "W1-20"],
  ["support-pairing", SFA_20, "nominalDiameterMm", 25],
];

function hitsOn(id, subject) {
  const linter = linters.find((each) => each.id === id);
  return linter.run(data).filter((hit) => hit.subject === subject);
}

function withPlanted(subject, key, value, look) {
  const target = record(subject);
  const original = target[key];
  target[key] = value;
  try {
    return look();
  } finally {
    target[key] = original;
  }
}

describe("support linters", () => {
  it.each(PLANTED)("%s catches %s with %s = %s", (id, subject, key, value) => {
    expect(hitsOn(id, subject)).toEqual([]);
    expect(withPlanted(subject, key, value, () => hitsOn(id, subject))).not.toEqual([]);
  });

  it("catches a pair of supports whose axes are not level", () => {
    const hits = withPlanted("hiwin-es-sla20", "centreHeightMm", 39, () => hitsOn("support-pairing", SFA_20));
    expect(hits[0].message).toContain("not level");
  });

  it("has a planted error for every linter", () => {
    expect(new Set(PLANTED.map(([id]) => id))).toEqual(new Set(linters.map(({ id }) => id)));
  });
});

describe("support data", () => {
  it("joins a unit's printed tables into one part", () => {
    expect(record("hiwin-es-bk25")).toMatchObject({
      centreHeightMm: 48,
      boltSpacingMm: 85,
      staticRatingN: 26300,
      dynamicRatingN: 20500,
      permissibleAxialN: 7000,
      maxSpeedRpm: 12000,
      locknutTorqueNm: 21,
    });
  });

  it("reads kN, N·cm and the Italian thousands comma", () => {
    expect(record("hiwin-it-wbk25dfd")).toMatchObject({ permissibleAxialN: 81500, stiffnessNPerUm: 1470 });
    expect(record("hiwin-it-25-bsb-62").dragTorqueDfNm).toBeCloseTo(0.23);
    expect(record("hiwin-it-ek06")).toMatchObject({ permissibleAxialN: 730, maxSpeedRpm: 52800 });
  });

  it("holds the SFA10 to the speed of its bearing", () => {
    expect(record("hiwin-es-sfa10").maxSpeedRpm).toBe(4600);
  });

  it("changes the shaft end of FK17 and leaves that of FK20, printed in the same cell", () => {
    const endsOf = (name) => data.records.find((each) => each.source === "hiwin-it" && each.fixedSupport === name);
    expect(endsOf("FK17")).toMatchObject({ fixedShaftEnds: "E8-17 / E81-17", floatingShaftEnds: "E10-17" });
    expect(endsOf("FK20")).toMatchObject({ fixedShaftEnds: "E8-20 / E81-20", floatingShaftEnds: "E10-20" });
  });

  it("refers the locknut torque of every WBK unit to the maker", () => {
    const units = data.parts.filter(({ series }) => series === "WBK");
    expect(units).toHaveLength(28);
    for (const { designation } of units) {
      const torque = data.disagreements.find(
        ({ parts, column }) => column === "locknutTorqueNm" && parts?.includes(designation),
      );
      expect(torque?.policy).toBe("refer-to-maker");
    }
  });
});
