import { describe, expect, it } from "vitest";
import { findNut, findRing } from "../../index.ts";
import { ballScrewOrderCode, explainIssue, ringOrderCode } from "../index.ts";

const build = (id, threadLengthMm, totalLengthMm, accuracyClass) =>
  ballScrewOrderCode(findNut(id), { threadLengthMm, totalLengthMm, accuracyClass });
const ids = (issues) => issues.map(({ id }) => id);

describe("a ball screw's code", () => {
  it.each([
    ["hiwin-es-r25-10k4-fscdin", 650, 730, "T7", "R25-10K4-FSCDIN-650-730-0,052"],
    ["hiwin-es-r63-10t6-deb", 3850, 3972, "T7", "R63-10T6-DEB-3850-3972-0,052"],
    ["hiwin-es-r40-40k2-fsc", 1200, 1295, "T3", "R40-40K2-FSC-1200-1295-0,012"],
    ["hiwin-es-r40-40k2-fsc", 1200, 1295.5, "T0", "R40-40K2-FSC-1200-1295,5-0,0035"],
    ["hiwin-es-r80-25b3-fsv", 1180, 1530, "T7", "R80-25B3-FSV-1180-1530-0,052"],
    ["hiwin-it-r50-10t4-fsi-ground", 2250, 2325, "T5", "GBS R50-10T4-FSI-2250-2325-0,023"],
    ["hiwin-it-r32-10t4-fsi-safety", 1000, 1000, "T7", "RBS R32-10T4-FSI-1000-1000-0,052 Chiocciola di sicurezza"],
    ["22.205.62", 300, 620, undefined, "22.205.62"],
  ])("%s", (id, thread, total, accuracyClass, code) => {
    expect(build(id, thread, total, accuracyClass).code).toBe(code);
  });

  it.each([
    ["hiwin-es-r25-10k4-fscdin", 731, 730, "T7", "thread-exceeds-total"],
    ["hiwin-es-r25-10k4-fscdin", 60, 730, "T7", "thread-below-nut"],
    ["hiwin-es-r25-10k4-fscdin", Number.NaN, 730, "T7", "not-a-length"],
    ["hiwin-es-r25-10k4-fscdin", 650, 730, "T3", "class-not-made"],
    ["hiwin-es-r25-10k4-fscdin", 650, 2501, "T5", "too-long"],
    ["hiwin-es-r25-10k4-fscdin", 650, 4501, "T7", "too-long"],
    ["hiwin-es-r50-10k6-fscdin", 650, 730, "T5", "class-not-in-size"],
    ["hiwin-es-r63-10t6-deb", 5501, 6000, "T7", "too-long"],
    ["hiwin-es-r40-40k2-fsc", 1200, 1295, "T7", "class-not-made"],
    ["hiwin-es-r80-25b3-fsv", 1180, 2001, "T5", "too-long"],
    ["hiwin-es-r80-25b3-fsv", 1180, 1530, "T3", "class-not-made"],
    ["hiwin-it-r25-10k4-fsc-stock", 961, 1000, "T5", "too-long"],
    ["22.205.62", 310, 620, undefined, "fixed-length"],
    ["KGF-D 2505", 650, 730, "50", "no-code-form"],
  ])("%s %d/%d %s has none: %s", (id, thread, total, accuracyClass, reason) => {
    const { code, refusals } = build(id, thread, total, accuracyClass);
    expect([code, ids(refusals)]).toEqual([null, [reason]]);
  });

  it("is given at the limit, and with a remark between two editions' limits", () => {
    expect(build("hiwin-es-r25-10k4-fscdin", 650, 2500, "T5")).toMatchObject({ refusals: [], remarks: [] });
    const { code, remarks } = build("hiwin-es-r63-10t6-deb", 5000, 6200, "T7");
    expect(code).not.toBeNull();
    expect(remarks.map((remark) => explainIssue(remark))).toEqual([expect.stringMatching(/6000 mm .* 6500 mm/)]);
    expect(ids(build("hiwin-it-r25-10k4-fscew", 650, 730, "T10").remarks)).toEqual(["class-by-edition"]);
  });

  it("says when it leaves the nut open", () => {
    expect(ids(build("hiwin-it-r25-10k4-fsc-stock", 650, 730, "T5").remarks)).toContain("namesakes");
    expect(ids(build("hiwin-it-r16-05k4-deb-x", 650, 730, "T7").remarks)).toEqual(["seal-open"]);
  });

  it("cites the form of its process", () => {
    expect(build("hiwin-es-r63-10t6-deb", 650, 730, "T7").citations[0]).toMatchObject({
      source: "hiwin-es",
      section: "5.3",
    });
  });
});

describe("a ring's code", () => {
  const sealed = { seals: "UU", clearance: "CC0" };

  it.each([
    ["RB 25025", { ...sealed, accuracyGrade: "P5" }, "RB25025 UU CC0 P5"],
    ["RB 25025", { seals: "none", clearance: "C1", accuracyGrade: "0" }, "RB25025 C1"],
    ["RU 124G", { ...sealed, accuracyGrade: "P2", accurateRing: "both", greaseNipple: true }, "RU124 UU CC0 P2 B G -N"],
    ["RU 66", { ...sealed, accuracyGrade: "P5" }, "RU66 UU CC0"],
    ["RB 50040USP", sealed, "RB50040 UU CC0 USP"],
    ["RB 50040", { ...sealed, accuracyGrade: "USP" }, "RB50040 UU CC0 USP"],
    ["RA 6008C", { seals: "UU", clearance: "C0" }, "RA6008C UU C0"],
  ])("%s %j", (name, order, code) => {
    expect(ringOrderCode(findRing(name), order).code).toBe(code);
  });

  it.each([
    ["RU 66", { clearance: "C1" }],
    ["RA 7008", { clearance: "C1" }],
    ["RB 50040USP", { clearance: "C1" }],
    ["RU 66", { accuracyGrade: "P6" }],
    ["RA 7008", { accuracyGrade: "P5" }],
    ["RB 25025", { accuracyGrade: "USP" }],
    ["RB 1250110", { accuracyGrade: "P2" }],
    ["RB 25025", { seals: "UT" }],
    ["RB 25025", { greaseNipple: true }],
    ["RE 25025", { accurateRing: "both" }],
  ])("%s is not made with %j", (name, order) => {
    const { code, refusals } = ringOrderCode(findRing(name), order);
    expect([code, refusals.map(({ field }) => field)]).toEqual([null, Object.keys(order)]);
  });

  it("marks a bracketed grade as a special order", () => {
    expect(ids(ringOrderCode(findRing("RB 30025"), { ...sealed, accuracyGrade: "P2" }).remarks)).toEqual([
      "special-order",
    ]);
  });
});
