export {
  accelerationTimeS,
  accelerationTorqueNm,
  angularAccelerationRadS2,
  speedChangeRpm,
  systemInertiaKgM2,
  totalTorqueNm,
} from "./ball-screw/acceleration.ts";
export {
  classVariationUm,
  leadErrorUm,
  neffLeadBandUm,
  neffLeadToleranceUm,
  thermalGrowthMm,
} from "./ball-screw/accuracy.ts";
export { type BallScrewLife, ballScrewLife, neffLife } from "./ball-screw/cycle-life.ts";
export { type DutyCycle, dutyCycle, type Phase } from "./ball-screw/duty-cycle.ts";
export {
  combinedLifeRev,
  lifeH,
  lifeHFromKm,
  lifeKm,
  lifeRev,
  reliabilityFactor,
  reliableLifeH,
  reliableLifeRev,
  requiredRatingN,
  utilisationFactor,
} from "./ball-screw/life.ts";
export { meanLoadAtConstantSpeedN, meanLoadN, meanSpeedRpm } from "./ball-screw/means.ts";
export { liftOffForceN, loadWithPreloadN, neffPreloadN, preloadN, relievedSideLoadN } from "./ball-screw/preload.ts";
export {
  hardnessDynamicRatingN,
  hardnessStaticRatingN,
  permissibleStaticLoadN,
  staticSafety,
} from "./ball-screw/ratings.ts";
export {
  bucklingLoadN,
  criticalSpeedRpm,
  neffPermissibleBucklingN,
  neffPermissibleSpeedRpm,
  permissibleBucklingN,
  permissibleSpeedRpm,
} from "./ball-screw/shaft-limits.ts";
export { dn, linearSpeedMmS, requiredLeadMm, screwSpeedRpm } from "./ball-screw/speed.ts";
export {
  contactDiameterMm,
  deflectionUm,
  fixedShaftStiffnessNPerUm,
  neffNutStiffnessNPerUm,
  nutWithPlayStiffnessNPerUm,
  preloadedNutStiffnessNPerUm,
  screwStiffnessNPerUm,
  shaftStiffnessNPerUm,
  totalStiffnessNPerUm,
} from "./ball-screw/stiffness.ts";
export {
  backDriveTorqueNm,
  driveTorqueNm,
  motorTorqueNm,
  neffBackDriveTorqueNm,
  neffDriveTorqueNm,
  powerKw,
  preloadFriction,
  preloadTorqueNm,
} from "./ball-screw/torque.ts";
export type { Citation } from "./citation.ts";
export { formulaCitations } from "./citations/formula-citations.ts";
export type { FormulaId } from "./citations/printed-in.ts";
export { ringLifeH, ringLifeRev, ringSwingLifeH } from "./crossed-roller/life.ts";
export {
  type RingLoads,
  ringEquivalentLoadN,
  ringPermissibleAxialN,
  ringPermissibleMomentNm,
  ringStaticLoadN,
  ringStaticSafety,
} from "./crossed-roller/loads.ts";
export { horizontalTableLoads, verticalTableLoads } from "./crossed-roller/table-loads.ts";
export { type FieldError, InputError } from "./input-error.ts";
export { LANGS, type Lang, type Localized } from "./language.ts";
export { buildMotion, type Motion, type MotionInput, type MotionPhase } from "./motion/build-motion.ts";
export { cylinderInertiaKgM2, inertiaRatio, steelCylinderMassKg } from "./motion/inertia.ts";
export { type MotorDuty, motorDuty, rmsTorqueNm } from "./motion/motor-duty.ts";
export { MOUNTINGS, type Mounting } from "./quantities/choices.ts";
export { convert, STANDARD_GRAVITY_M_S2, UNITS, type Unit } from "./units/units.ts";
