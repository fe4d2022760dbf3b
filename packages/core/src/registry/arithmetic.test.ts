import { expect, it } from "vitest";
import { expectNear } from "../../test/support.ts";
import { evaluateFormula, FORMULAS } from "./index.ts";

const shaft = { rootDiameterMm: 20, unsupportedLengthMm: 1000 };
const ring = { radialN: 1000, momentNm: 100, pitchDiameterMm: 200 };
const nut = { tableStiffnessNPerUm: 1000, dynamicRatingN: 20_000 };
const move = { speedMmS: 500, accelerationMmS2: 1000 };
const reversing = [
  { forceN: 1000, speedMmS: 100, timePercent: 50 },
  { forceN: -1000, speedMmS: 100, timePercent: 50 },
];
const spinning = { masses: [{ massKg: 10, radiusMm: 500 }], speedRpm: 60 };

// Each expected value is worked out apart from the code, from the printed formula.
const CASES = [
  ["classVariationUm", { toleranceClass: "T7" }, 52],
  ["classVariationUm", { toleranceClass: "T2" }, 8],
  ["leadErrorUm", { travelMm: 900, variationPer300Um: 52 }, 156],
  ["neffLeadToleranceUm", { lengthMm: 1200, accuracyGrade: 25 }, 75.785_828],
  ["neffLeadBandUm", { lengthMm: 1200, accuracyGrade: 25 }, 57.434_918],
  ["thermalGrowthMm", { temperatureRiseK: 10, lengthMm: 2000 }, 0.232],
  [
    "meanSpeedRpm",
    {
      phases: [
        { speedRpm: 1000, timePercent: 25 },
        { speedRpm: 0, timePercent: 75 },
      ],
    },
    250,
  ],
  [
    "meanLoadAtConstantSpeedN",
    {
      phases: [
        { forceN: -2000, timePercent: 12.5 },
        { forceN: 0, timePercent: 87.5 },
      ],
      loadFactor: 1.5,
    },
    1500,
  ],
  [
    "meanLoadN",
    {
      phases: [
        { forceN: 2000, speedRpm: 100, timePercent: 50 },
        { forceN: 0, speedRpm: 700, timePercent: 50 },
      ],
    },
    1000,
  ],
  ["preloadN", { dynamicRatingN: 30_000, preloadPercent: 5 }, 1500],
  ["liftOffForceN", { preloadN: 1000 }, 2828.4271],
  ["loadWithPreloadN", { forceN: -1000, preloadN: 1000 }, 1574.7553],
  ["loadWithPreloadN", { forceN: 0, preloadN: 1000 }, 1000],
  ["loadWithPreloadN", { forceN: 3000, preloadN: 1000 }, 3000],
  ["relievedSideLoadN", { forceN: -1000, preloadN: 1000 }, 574.755_33],
  ["relievedSideLoadN", { forceN: 3000, preloadN: 1000 }, 0],
  ["neffPreloadN", { meanLoadN: 9000 }, 3000],
  ["lifeRev", { dynamicRatingN: 30_000, meanLoadN: 3000 }, 1e9],
  ["combinedLifeRev", { forwardLifeRev: 8e6, backwardLifeRev: 1e6 }, 918_388.6],
  ["combinedLifeRev", { forwardLifeRev: 8e6, backwardLifeRev: Infinity }, 8e6],
  ["lifeH", { lifeRev: 6e8, meanSpeedRpm: 500 }, 20_000],
  ["lifeKm", { lifeRev: 6e8, leadMm: 10 }, 6000],
  ["lifeHFromKm", { lifeKm: 6000, leadMm: 10, meanSpeedRpm: 500 }, 20_000],
  ...[
    [90, 1],
    [95, 0.63],
    [96, 0.53],
    [97, 0.44],
    [98, 0.33],
    [99, 0.21],
  ].map(([reliabilityPercent, factor]) => ["reliabilityFactor", { reliabilityPercent }, factor]),
  ["reliableLifeRev", { lifeRev: 1e8, reliabilityPercent: 99 }, 2.1e7],
  ["reliableLifeH", { lifeH: 10_000, reliabilityPercent: 95 }, 6300],
  ["ballScrewLife", { phases: reversing, leadMm: 10, dynamicRatingN: 10_000 }, (2e9 * 0.535_886_73) / 36_000],
  ["neffLife", { phases: reversing, leadMm: 10, dynamicRatingN: 10_000, loadFactor: 2 }, 1.25e8 / 36_000],
  ["utilisationFactor", { screwHoursH: 2, machineHoursH: 8 }, 0.25],
  ["requiredRatingN", { lifeH: 25_000, meanLoadN: 1000, meanSpeedRpm: 144 }, 6000],
  ["staticSafety", { staticRatingN: 60_000, forceN: -15_000 }, 4],
  ["permissibleStaticLoadN", { staticRatingN: 60_000, staticSafety: 4 }, 15_000],
  ["bucklingLoadN", { ...shaft, mounting: "fixed-fixed" }, 65_152],
  ["bucklingLoadN", { ...shaft, mounting: "fixed-supported" }, 32_576],
  ["bucklingLoadN", { ...shaft, mounting: "supported-supported" }, 16_288],
  ["permissibleBucklingN", { ...shaft, mounting: "fixed-free" }, 2036],
  ["criticalSpeedRpm", { ...shaft, mounting: "fixed-fixed" }, 5420],
  ["criticalSpeedRpm", { ...shaft, mounting: "fixed-supported" }, 3750.64],
  ["criticalSpeedRpm", { ...shaft, mounting: "supported-supported" }, 2417.32],
  ["permissibleSpeedRpm", { ...shaft, mounting: "fixed-free" }, 637.392],
  ["dn", { nominalDiameterMm: 32, speedRpm: 2500 }, 80_000],
  ["requiredLeadMm", { speedMmS: 500, maxSpeedRpm: 3000 }, 10],
  ["hardnessStaticRatingN", { staticRatingN: 10_000, hardnessHrc: 54 }, 7290],
  ["hardnessDynamicRatingN", { dynamicRatingN: 10_000, hardnessHrc: 54 }, 8100],
  ["hardnessDynamicRatingN", { dynamicRatingN: 10_000, hardnessHrc: 62 }, 10_000],
  ["neffPermissibleSpeedRpm", { chartSpeedRpm: 1000, supportFactor: 1.5 }, 1200],
  ["neffPermissibleBucklingN", { chartLoadN: 10_000, supportFactor: 2, staticRatingN: 50_000 }, 16_000],
  ["neffPermissibleBucklingN", { chartLoadN: 40_000, supportFactor: 2, staticRatingN: 50_000 }, 50_000],
  ["preloadFriction", { efficiency: 0.8, backEfficiency: 0.85 }, 0.4],
  ["preloadTorqueNm", { preloadN: 1000, leadMm: 10 }, 0.318_309_89],
  ["driveTorqueNm", { forceN: -5000, leadMm: 10 }, 8.841_941_3],
  ["backDriveTorqueNm", { forceN: 5000, leadMm: 10 }, 6.366_197_7],
  ["neffDriveTorqueNm", { forceN: 5000, leadMm: 10, safetyFactor: 2 }, 17.683_883],
  ["neffBackDriveTorqueNm", { forceN: 5000, leadMm: 10, safetyFactor: 2 }, 11.140_846],
  ["motorTorqueNm", { driveTorqueNm: 9, bearingTorqueNm: 1, preloadTorqueNm: 2, driveTeeth: 20, drivenTeeth: 60 }, 4],
  ["accelerationTorqueNm", { inertiaKgM2: 0.002, angularAccelerationRadS2: -500 }, -1],
  ["angularAccelerationRadS2", { speedChangeRpm: 3000, accelerationTimeS: 0.1 }, 3141.5927],
  ["speedChangeRpm", { startSpeedRpm: 3000, endSpeedRpm: 500 }, -2500],
  [
    "systemInertiaKgM2",
    {
      massKg: 100,
      leadMm: 20 * Math.PI,
      rotatingMassKg: 10,
      nominalDiameterMm: 40,
      motorInertiaKgM2: 0.001,
      driveGearInertiaKgM2: 0.0005,
      drivenGearInertiaKgM2: 0.004,
      drivenTeeth: 2,
    },
    0.0055,
  ],
  ["totalTorqueNm", { motorTorqueNm: 4, accelerationTorqueNm: 1.5 }, 5.5],
  ["powerKw", { torqueNm: 9.55, speedRpm: 2000, safetyFactor: 1.5 }, 3],
  ["accelerationTimeS", { inertiaKgM2: 0.01, ratedTorqueNm: 10, loadTorqueNm: 2, speedRpm: 3000 }, 0.589_048_62],
  ["screwStiffnessNPerUm", { shaftStiffnessNPerUm: 300, nutStiffnessNPerUm: 600 }, 200],
  ["shaftStiffnessNPerUm", { contactDiameterMm: 30, nutDistanceMm: 500 }, 296.880_51],
  ["fixedShaftStiffnessNPerUm", { contactDiameterMm: 30, nutDistanceMm: 500, bearingSpanMm: 1500 }, 445.320_76],
  ["contactDiameterMm", { pitchDiameterMm: 32, ballDiameterMm: 6 }, 27.757_359],
  ["contactDiameterMm", { pitchDiameterMm: 32, ballDiameterMm: 6, contactAngleDeg: 60 }, 29],
  ["preloadedNutStiffnessNPerUm", { ...nut, preloadN: 250 }, 400],
  ["preloadedNutStiffnessNPerUm", { ...nut, preloadN: 4000 }, 800],
  ["nutWithPlayStiffnessNPerUm", { ...nut, meanLoadN: 700 }, 400],
  ["neffNutStiffnessNPerUm", { tableStiffnessNPerUm: 1000 }, 750],
  ["totalStiffnessNPerUm", { screwStiffnessNPerUm: 200, bearingStiffnessNPerUm: 300, mountStiffnessNPerUm: 600 }, 100],
  ["totalStiffnessNPerUm", { screwStiffnessNPerUm: 200, bearingStiffnessNPerUm: 300 }, 120],
  ["deflectionUm", { forceN: -3000, stiffnessNPerUm: 200 }, 15],
  ["screwSpeedRpm", { speedMmS: -200, leadMm: 10 }, 1200],
  ["linearSpeedMmS", { speedRpm: 1200, leadMm: 10 }, 200],
  [
    "motionPeakForceN",
    {
      massKg: 100,
      accelerationMmS2: 2000,
      inclineDeg: 90,
      frictionCoefficient: 0.1,
      guideResistanceN: 20,
      processForceN: 300,
    },
    1500.665,
  ],
  ["motionPeakSpeedMmS", { ...move, strokeMm: 40 }, 200],
  ["motionCycleTimeS", { ...move, strokeMm: 1000, dwellS: 1 }, 7],
  ["steelCylinderMassKg", { diameterMm: 40, lengthMm: 1000 }, 9.864_600_9],
  ["cylinderInertiaKgM2", { massKg: 10, diameterMm: 40 }, 0.002],
  ["inertiaRatio", { loadInertiaKgM2: 0.005, motorInertiaKgM2: 0.001 }, 5],
  [
    "rmsTorqueNm",
    {
      phases: [
        { torqueNm: -4, durationS: 1 },
        { torqueNm: 0, durationS: 3 },
      ],
    },
    2,
  ],
  ["ringEquivalentLoadN", { ...ring, axialN: 2900 }, 3305],
  ["ringEquivalentLoadN", { ...ring, axialN: 3100 }, 3417],
  ["ringEquivalentLoadN", { ...ring, radialN: 0, momentNm: 0, axialN: 1000 }, 670],
  ["ringLifeRev", { dynamicRatingN: 20_000, equivalentLoadN: 1000, loadFactor: 2, temperatureFactor: 0.8 }, 1.024e9],
  ["ringLifeH", { lifeRev: 6e7, speedRpm: 50 }, 20_000],
  ["ringSwingLifeH", { lifeRev: 6e7, swingDeg: 90, swingsPerMin: 20 }, 100_000],
  ["ringStaticLoadN", { ...ring, axialN: 5000 }, 4200],
  ["ringStaticSafety", { staticRatingN: 42_000, staticLoadN: 4200 }, 10],
  ["ringPermissibleMomentNm", { staticRatingN: 40_000, pitchDiameterMm: 100 }, 2000],
  ["ringPermissibleAxialN", { staticRatingN: 44_000 }, 100_000],
  ["horizontalTableRadialN", spinning, 197.392_09],
  ["horizontalTableAxialN", { masses: [{ massKg: 10 }, { massKg: 90 }] }, 980.7],
  ["horizontalTableMomentNm", { ...spinning, masses: [{ massKg: 10, radiusMm: 500, heightMm: 100 }] }, 68.774_209],
  ["verticalTableRadialN", { massKg: 100, forceN: 500 }, 1480.7],
  ["verticalTableMomentNm", { massKg: 100, overhangMm: 100, forceN: 500, forceOverhangMm: 200 }, 198.07],
];

// The figures above have eight digits.
it.each(CASES)("%s of %j", (id, inputs, expected) => expectNear(evaluateFormula(id, inputs).value, expected, 1e-7));

it("leaves no formula without a case", () => {
  expect(new Set(CASES.map(([id]) => id))).toEqual(new Set(FORMULAS.map(({ id }) => id)));
});
