import { STANDARD_GRAVITY_M_S2 } from "../reading/units.ts";
import { all, any, is, isNeff, isRing, not } from "./conditions.ts";
import { byFormula, has, plainly, type Route, sameAs, solvedFor } from "./route.ts";

const hasMargin = has("safetyFactor", "anyFactor");
const isHiwin = ({ maker }: { maker: string | undefined }): boolean => maker === "hiwin";
const usesNeff = any(isNeff, all(hasMargin, not(isHiwin)));
const hasSlope = has("inclineDeg", "frictionCoefficient");
const accelerates = any(has("accelerationMmS2"), all(has("speedMmS"), has("accelerationTimeS")));
const RADIANS_PER_DEGREE = Math.PI / 180;

function steadyForce(when: Route["when"], assume: Record<string, number>): Route {
  return plainly(
    "forceN",
    "F = m · g · (sin β + μ · cos β) + F_g + F_p",
    ["massKg", "inclineDeg", "frictionCoefficient", "guideResistanceN", "processForceN"],
    (mass, incline, friction, guide, process) =>
      mass *
        STANDARD_GRAVITY_M_S2 *
        (Math.sin(incline * RADIANS_PER_DEGREE) + friction * Math.cos(incline * RADIANS_PER_DEGREE)) +
      guide +
      process,
    { ...(when && { when }), assume: { inclineDeg: 0, guideResistanceN: 0, processForceN: 0, ...assume } },
  );
}

const movesMass = all(has("massKg"), not(isRing));
/** On the level, friction is the whole load, so it is never assumed away. */
const needsFriction = all(is("inclineDeg", 0), not(has("processForceN", "guideResistanceN")));

/** From a mass or a force to torque, inertia and power. */
export const driveRoutes = (): Route[] => [
  sameAs("forceN", "averageLoadN"),
  sameAs("forceN", "peakPhaseForceN"),
  plainly("forceN", "F = F_p + F_g", ["processForceN", "guideResistanceN"], (process, guide) => process + guide, {
    when: all(has("processForceN"), has("guideResistanceN"), not(has("massKg"))),
  }),
  sameAs("forceN", "processForceN", all(has("processForceN"), not(has("massKg", "guideResistanceN")))),
  byFormula("motionPeakForceN", { slot: "forceN", when: all(movesMass, accelerates) }),
  steadyForce(all(movesMass, not(accelerates), hasSlope, not(needsFriction)), { frictionCoefficient: 0 }),
  steadyForce(all(movesMass, not(accelerates), needsFriction), {}),
  sameAs("forceN", "orientation", all(movesMass, not(accelerates), not(hasSlope))),
  plainly("accelerationMmS2", "a = v / t_a", ["speedMmS", "accelerationTimeS"], (speed, time) => speed / time, {
    when: has("accelerationTimeS"),
  }),

  byFormula("screwSpeedRpm", { citedAs: "requiredLeadMm" }),
  byFormula("linearSpeedMmS", { citedAs: "requiredLeadMm" }),
  sameAs("speedRpm", "meanSpeedRpm"),
  sameAs("speedRpm", "screwSpeedRpm", all(has("speedMmS"), not(isRing))),
  sameAs("speedMmS", "linearSpeedMmS", has("speedRpm")),
  sameAs("maxSpeedRpm", "speedRpm"),

  sameAs("safetyFactor", "anyFactor"),
  sameAs("backEfficiency", "efficiency", all(has("efficiency"), not(has("preloadN", "preloadPercent")))),
  byFormula("neffDriveTorqueNm", { slot: "screwTorqueNm", when: usesNeff, assume: { safetyFactor: 1 } }),
  sameAs("screwTorqueNm", "marginTorqueNm", all(hasMargin, isHiwin)),
  sameAs("screwTorqueNm", "driveTorqueNm", all(not(isNeff), not(hasMargin))),
  plainly("marginTorqueNm", "T_max = S · T_a", ["driveTorqueNm", "safetyFactor"], (torque, factor) => torque * factor, {
    citedAs: "driveTorqueNm",
  }),
  sameAs("driveTorqueNm", "torqueNm", all(has("torqueNm"), not(has("forceN", "massKg")))),
  byFormula("driveTorqueNm"),
  byFormula("neffBackDriveTorqueNm", {
    slot: "holdingTorqueNm",
    when: any(isNeff, hasMargin),
    assume: { safetyFactor: 1 },
  }),
  byFormula("backDriveTorqueNm", { slot: "holdingTorqueNm", when: not(any(isNeff, hasMargin)) }),
  solvedFor("driveTorqueNm", "forceN", "torqueNm", { slot: "thrustN", when: not(hasMargin) }),
  solvedFor("neffDriveTorqueNm", "forceN", "torqueNm", { slot: "thrustN", when: hasMargin }),
  byFormula("preloadFriction", { when: has("backEfficiency") }),
  sameAs("preloadFriction", "frictionCoefficient", all(has("frictionCoefficient"), not(has("massKg")))),
  sameAs("drivenTeeth", "gearRatio"),
  sameAs("motorTorqueNm", "loadTorqueNm"),
  byFormula("motorTorqueNm"),
  sameAs("torqueNm", "ratedTorqueNm"),
  sameAs(
    "torqueNm",
    "driveTorqueNm",
    all(not(has("ratedTorqueNm")), has("forceN", "massKg", "processForceN", "driveTorqueNm")),
  ),
  sameAs("ratedTorqueNm", "torqueNm"),

  byFormula("speedChangeRpm", { from: { endSpeedRpm: "speedRpm" }, assume: { startSpeedRpm: 0 } }),
  sameAs("spinUpRpm", "speedChangeRpm", has("startSpeedRpm")),
  sameAs("spinUpRpm", "speedRpm", not(has("startSpeedRpm"))),
  byFormula("angularAccelerationRadS2", { from: { speedChangeRpm: "spinUpRpm" } }),
  byFormula("accelerationTimeS", { slot: "spinUpTimeS" }),
  sameAs("nominalDiameterMm", "diameterMm"),
  sameAs("diameterMm", "nominalDiameterMm"),
  byFormula("steelCylinderMassKg", { slot: "rotatingMassKg", when: has("lengthMm", "unsupportedLengthMm") }),
  sameAs("cylinderMassKg", "rotatingMassKg", not(has("massKg"))),
  sameAs("cylinderMassKg", "massKg"),
  byFormula("cylinderInertiaKgM2", { from: { massKg: "cylinderMassKg" }, citedAs: "systemInertiaKgM2" }),
  byFormula("systemInertiaKgM2", { when: has("rotatingMassKg", "lengthMm", "unsupportedLengthMm") }),
  plainly(
    "systemInertiaKgM2",
    "J = J_M + m · (P / (2000 · π))²",
    ["massKg", "leadMm", "motorInertiaKgM2"],
    (mass, lead, motor) => motor + mass * (lead / (2000 * Math.PI)) ** 2,
    {
      when: not(has("rotatingMassKg", "lengthMm", "unsupportedLengthMm", "drivenTeeth", "gearRatio")),
      assume: { motorInertiaKgM2: 0 },
      citedAs: "systemInertiaKgM2",
    },
  ),
  plainly("inertiaKgM2", "J = J_M + J_L", ["motorInertiaKgM2", "loadInertiaKgM2"], (motor, load) => motor + load, {
    when: all(has("loadInertiaKgM2"), has("motorInertiaKgM2")),
  }),
  sameAs("inertiaKgM2", "systemInertiaKgM2", has("massKg")),
  sameAs("inertiaKgM2", "loadInertiaKgM2"),
  sameAs("inertiaKgM2", "motorInertiaKgM2", all(has("motorInertiaKgM2"), not(has("massKg")))),
  sameAs("loadInertiaKgM2", "inertiaKgM2", has("inertiaKgM2")),
  byFormula("systemInertiaKgM2", { slot: "loadInertiaKgM2", when: has("massKg"), from: { motorInertiaKgM2: "none" } }),
  sameAs("strokeMm", "lengthMm"),
];
