import { all, always, any, is, isNeff, isRing, not, says } from "./conditions.ts";
import { byFormula, has, plainly, type Route, sameAs, solvedFor } from "./route.ts";

const isPreloaded = has("preloadN", "preloadPercent");
const isFixedAtBothEnds = is("mounting", "fixed-fixed");
const hasShaft = has("shaftStiffnessNPerUm", "nutDistanceMm", "unsupportedLengthMm", "lengthMm");
const hasNut = has("nutStiffnessNPerUm", "tableStiffnessNPerUm");

/** Speed and load limits, stiffness and accuracy. */
export const shaftRoutes = (): Route[] => [
  sameAs("unsupportedLengthMm", "lengthMm"),
  sameAs(
    "unsupportedLengthMm",
    "nutDistanceMm",
    all(has("nutDistanceMm"), not(has("lengthMm")), not(says(/stiff|rigid/))),
  ),
  ...["unsupportedLengthMm", "strokeMm"].map((other) => sameAs("lengthMm", other)),
  ...["strokeMm", "lengthMm"].map((other) => sameAs("travelMm", other)),
  byFormula("classVariationUm", {
    slot: "variationPer300Um",
    when: any(has("toleranceClass"), not(has("accuracyGrade"))),
  }),
  sameAs("variationPer300Um", "accuracyGrade", all(has("accuracyGrade"), not(has("toleranceClass")))),
  sameAs("accuracyGrade", "variationPer300Um"),

  byFormula("staticSafety", { slot: "safetyReached", when: not(isRing) }),
  sameAs("staticSafety", "safetyFactor", always),
  plainly(
    "requiredStaticRatingN",
    "C_0 = S_0 · F",
    ["forceN", "staticSafety"],
    (force, safety) => Math.abs(force) * safety,
    { when: not(isRing), citedAs: "staticSafety" },
  ),
  solvedFor("permissibleSpeedRpm", "unsupportedLengthMm", "speedRpm", { slot: "spanForSpeedMm" }),
  solvedFor("permissibleBucklingN", "unsupportedLengthMm", "forceN", { slot: "spanForLoadMm" }),
  solvedFor("permissibleSpeedRpm", "rootDiameterMm", "speedRpm", { slot: "rootForSpeedMm" }),
  solvedFor("permissibleBucklingN", "rootDiameterMm", "forceN", { slot: "rootForLoadMm" }),
  byFormula("linearSpeedMmS", { slot: "permissibleFeedMmS", from: { speedRpm: "permissibleSpeedRpm" } }),
  byFormula("linearSpeedMmS", { slot: "dnFeedMmS", from: { speedRpm: "dnSpeedRpm" } }),
  byFormula("dn", { slot: "dnReached" }),
  sameAs("dnLimit", "dn"),
  plainly("dnSpeedRpm", "n_max = D_N / d_n", ["dnLimit", "nominalDiameterMm"], (limit, diameter) => limit / diameter, {
    citedAs: "dn",
  }),
  sameAs("chartSpeedRpm", "speedRpm"),
  sameAs("chartLoadN", "forceN"),
  sameAs("supportFactor", "anyFactor"),

  sameAs("pitchDiameterMm", "nominalDiameterMm", all(has("nominalDiameterMm"), has("ballDiameterMm"))),
  byFormula("contactDiameterMm", { when: has("ballDiameterMm") }),
  sameAs("contactDiameterMm", "rootDiameterMm", all(has("rootDiameterMm"), not(has("ballDiameterMm")))),
  sameAs("contactDiameterMm", "diameterMm", all(has("diameterMm"), not(has("ballDiameterMm", "rootDiameterMm")))),
  sameAs("bearingSpanMm", "unsupportedLengthMm", always),
  // Without the nut's position, the least stiff one is taken.
  plainly("nutDistanceMm", "l_1 = l_s / 2", ["unsupportedLengthMm"], (span) => span / 2, { when: isFixedAtBothEnds }),
  sameAs("nutDistanceMm", "unsupportedLengthMm", all(not(isFixedAtBothEnds), has("unsupportedLengthMm", "lengthMm"))),
  byFormula("fixedShaftStiffnessNPerUm", { slot: "shaftStiffnessNPerUm", when: isFixedAtBothEnds }),
  byFormula("shaftStiffnessNPerUm", { when: not(isFixedAtBothEnds) }),
  sameAs("tableStiffnessNPerUm", "stiffnessNPerUm"),
  sameAs("tableStiffnessNPerUm", "nutStiffnessNPerUm"),
  byFormula("neffNutStiffnessNPerUm", { slot: "realNutStiffnessNPerUm", when: isNeff }),
  byFormula("preloadedNutStiffnessNPerUm", { slot: "realNutStiffnessNPerUm", when: all(not(isNeff), isPreloaded) }),
  byFormula("nutWithPlayStiffnessNPerUm", { slot: "realNutStiffnessNPerUm", when: not(any(isNeff, isPreloaded)) }),
  sameAs("nutStiffnessNPerUm", "realNutStiffnessNPerUm", has("tableStiffnessNPerUm")),
  byFormula("screwStiffnessNPerUm", { when: not(has("screwStiffnessNPerUm")) }),
  sameAs("shaftStiffnessNPerUm", "screwStiffnessNPerUm", all(has("screwStiffnessNPerUm"), hasNut)),
  byFormula("screwStiffnessNPerUm", { slot: "pairStiffnessNPerUm", when: hasNut }),
  sameAs("pairStiffnessNPerUm", "screwStiffnessNPerUm", not(hasNut)),
  byFormula("totalStiffnessNPerUm", { from: { screwStiffnessNPerUm: "pairStiffnessNPerUm" } }),
  sameAs("stiffnessNPerUm", "totalStiffnessNPerUm", has("bearingStiffnessNPerUm")),
  sameAs(
    "stiffnessNPerUm",
    "pairStiffnessNPerUm",
    all(not(has("bearingStiffnessNPerUm")), any(has("screwStiffnessNPerUm"), all(hasShaft, hasNut))),
  ),
  sameAs("stiffnessNPerUm", "shaftStiffnessNPerUm", all(hasShaft, not(hasNut))),
  sameAs("stiffnessNPerUm", "nutStiffnessNPerUm", all(hasNut, not(hasShaft))),
];
