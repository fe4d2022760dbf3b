import type { FormulaId } from "@raceway/core";
import { all, any, is, isRing, not, says } from "./conditions.ts";
import { byFormula, type Condition, has, plainly, type Route, sameAs, solvedFor } from "./route.ts";

/** THK gives the temperature factor as 1 up to here, and beyond it only in a chart. */
const HOTTEST_C = 80;
const isHot: Condition = ({ facts }) => Number(facts.get("temperatureC")?.value) > HOTTEST_C;
const swings = has("swingDeg", "swingsPerMin");
const hasMass = all(isRing, has("massKg", "masses"));
const isUpright = any(is("inclineDeg", 90), all(has("overhangMm"), not(is("inclineDeg", 0))));
/** A vertical axis of rotation carries a horizontal table. */
const axisIsNamed = says(
  /(?:vertical|horizontal) (?:axis|shaft)|(?:axis|eje|asse)(?: de giro| di rotazione| is)? (?:vertical|horizontal|orizzontal)/,
);
const isVerticalTable = all(hasMass, any(all(isUpright, not(axisIsNamed)), all(is("inclineDeg", 0), axisIsNamed)));
const isHorizontalTable = all(hasMass, not(isVerticalTable));
const isOffCentre = has("radiusMm", "masses");
const hasLoad = any(has("radialN", "axialN", "momentNm"), hasMass);
const NO_LOAD = { radialN: 0, axialN: 0, momentNm: 0 };

/** Loads that are not stated are zero, and shown as such, once one of the three is. */
function combined(id: FormulaId, slot: string, stated: string): Route[] {
  const hasOffset = any(
    all(has("momentNm"), not(is("momentNm", 0))),
    has("overhangMm", "radiusMm", "heightMm", "masses"),
  );
  return [
    byFormula(id, { slot, when: all(hasLoad, any(hasOffset, has("pitchDiameterMm"))), assume: NO_LOAD }),
    // With no moment the pitch diameter drops out.
    withoutPitch(
      byFormula(id, { slot, when: all(hasLoad, not(hasOffset), not(has("pitchDiameterMm"))), assume: NO_LOAD }),
    ),
    sameAs(slot, stated, all(not(hasLoad), has(stated))),
    sameAs(slot, "ringLoad", all(not(hasLoad), not(has(stated)))),
  ];
}

function withoutPitch(route: Route): Route {
  const needs = route.needs.filter(({ key }) => key !== "pitchDiameterMm");
  return { ...route, needs, run: (values) => route.run({ ...values, pitchDiameterMm: 1 }) };
}

export const ringRoutes = (): Route[] => [
  ...combined("ringEquivalentLoadN", "equivalentLoadN", "averageLoadN"),
  ...combined("ringStaticLoadN", "staticLoadN", "equivalentLoadN"),
  byFormula("ringLifeRev", { slot: "lifeRev", when: all(isRing, not(isHot)) }),
  byFormula("ringLifeRev", { slot: "lifeRev", when: all(isRing, isHot), assume: { temperatureFactor: undefined } }),
  byFormula("ringSwingLifeH", { slot: "lifeH", when: all(isRing, swings) }),
  byFormula("ringLifeH", { slot: "lifeH", when: all(isRing, not(swings)) }),
  byFormula("ringStaticSafety", { slot: "safetyReached", when: isRing }),
  solvedFor("ringLifeH", "lifeRev", "targetLifeH", { slot: "targetLifeRev", when: not(swings) }),
  solvedFor("ringSwingLifeH", "lifeRev", "targetLifeH", { slot: "targetLifeRev", when: swings }),
  solvedFor("ringLifeRev", "dynamicRatingN", "targetLifeRev", { slot: "ringRequiredRatingN" }),
  solvedFor("ringLifeRev", "equivalentLoadN", "targetLifeRev", { slot: "ringLoadForLifeN" }),
  plainly(
    "requiredStaticRatingN",
    "C_0 = f_s · P_0",
    ["staticLoadN", "staticSafety"],
    (load, safety) => load * safety,
    { when: isRing, citedAs: "ringStaticSafety" },
  ),
  plainly(
    "safeMomentNm",
    "M = M_0 / f_s",
    ["ringPermissibleMomentNm", "staticSafety"],
    (moment, safety) => moment / safety,
    { citedAs: "ringPermissibleMomentNm" },
  ),
  plainly(
    "safeAxialN",
    "F_a = F_a0 / f_s",
    ["ringPermissibleAxialN", "staticSafety"],
    (load, safety) => load / safety,
    { citedAs: "ringPermissibleAxialN" },
  ),

  byFormula("horizontalTableRadialN", { slot: "radialN", when: all(isHorizontalTable, isOffCentre) }),
  byFormula("horizontalTableAxialN", { slot: "axialN", when: isHorizontalTable }),
  byFormula("horizontalTableMomentNm", {
    slot: "momentNm",
    when: all(isHorizontalTable, isOffCentre),
    assume: { speedRpm: 0 },
  }),
  byFormula("verticalTableRadialN", { slot: "radialN", when: isVerticalTable, from: { forceN: "tableForceN" } }),
  byFormula("verticalTableMomentNm", { slot: "momentNm", when: isVerticalTable, from: { forceN: "tableForceN" } }),
  ...["forceN", "processForceN"].map((other) => sameAs("tableForceN", other)),
  ...["lengthMm", "heightMm", "radiusMm"].map((other) => sameAs("overhangMm", other)),
  ...["radialN", "axialN"].map((load) =>
    plainly("momentNm", "M = F · L_2 / 1000", [load, "overhangMm"], (force, arm) => (force * arm) / 1000, {
      when: all(
        not(hasMass),
        has(load),
        not(has(load === "radialN" ? "axialN" : "radialN")),
        has("overhangMm", "heightMm", "radiusMm"),
      ),
    }),
  ),
];
