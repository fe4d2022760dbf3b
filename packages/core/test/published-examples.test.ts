import { describe, expect, it } from "vitest";
import * as core from "../src/index.ts";
import { expectNear, expectPrinted } from "./support.ts";

// Worked examples from other publications, which share no text with our catalogues.
// `expectPrinted` allows half of the last printed digit; every wider tolerance gives its reason.

describe("THK General Catalog A-722 to A-734: a horizontal axis on a WTF2040-2", () => {
  // Eight round trips a minute leave 2.6 s at each end.
  const axis = { massKg: 80, frictionCoefficient: 0.003, guideResistanceN: 15, strokeMm: 1000, speedMmS: 1000 };
  const motion = core.buildMotion({ ...axis, accelerationMmS2: 1000 / 0.15, dwellS: 2.6 });
  const life = core.ballScrewLife({
    duty: core.dutyCycle(motion.phases),
    leadMm: 40,
    dynamicRatingN: 5400,
    loadFactor: 1.5,
  });

  it("has the published phases", () => {
    expectNear(motion.cycleTimeS, 60 / 8);
    const forcesN = motion.phases.filter(({ kind }) => kind !== "dwell").map(({ forceN }) => forceN);
    expect(forcesN).toHaveLength(6);
    // THK rounds the steady 17.35 N to 17 before it adds the inertia, so allow a whole newton.
    for (const [index, printed] of [550, 17, -516, -550, -17, 516].entries()) expectPrinted(forcesN[index], printed, 2);
  });

  it("has the published means and static limit", () => {
    expectNear(life.meanSpeedRpm, 400);
    expectPrinted(life.meanLoadN / 1.5, 225);
    expect(core.permissibleStaticLoadN({ staticRatingN: 13_600, staticSafety: 2.5 })).toBe(5440);
  });

  it("has the published life in the one direction that THK keeps", () => {
    const lifeRev = core.lifeRev({ dynamicRatingN: 5400, meanLoadN: life.meanLoadN });
    expectPrinted(lifeRev, 4.1e9, 0.1e9);
    // THK converts the life after rounding it to two digits.
    expectNear(core.lifeH({ lifeRev, meanSpeedRpm: life.meanSpeedRpm }), 171_000, 0.013);
    expectNear(core.lifeKm({ lifeRev, leadMm: 40 }), 164_000, 0.013);
  });

  it("lives 2^(-9/10) of that once F 3.11 combines the two equal directions", () => {
    expectNear(life.lifeRev, 4.1e9 * 0.5359, 0.013);
  });

  it("has the published shaft limits", () => {
    const shaft = { rootDiameterMm: 17.5, unsupportedLengthMm: 1100 };
    // THK's buckling coefficient is 20·10⁴ and HIWIN's 20.36·10⁴: 1.8 % apart.
    expectNear(core.permissibleBucklingN({ ...shaft, mounting: "fixed-fixed" }), 15_500, 0.02);
    // THK's speed coefficient is 15.1·10⁷ and HIWIN's 15.0·10⁷: 0.7 % apart.
    expectNear(core.permissibleSpeedRpm({ ...shaft, mounting: "fixed-supported" }), 2180, 0.007);
    expectNear(core.permissibleSpeedRpm({ ...shaft, rootDiameterMm: 26.4, mounting: "fixed-supported" }), 3294, 0.007);
    // THK rounds the speed down to 10 rpm.
    expectNear(core.dn({ nominalDiameterMm: 20.75, speedRpm: 3370 }), 70_000, 10 / 3370);
    // THK expands steel by 12·10⁻⁶ a kelvin and HIWIN by 11.6·10⁻⁶: 3.3 % apart.
    expectNear(core.thermalGrowthMm({ temperatureRiseK: 5, lengthMm: 1000 }), 0.06, 0.034);
    // THK's 35 500 N yield limit has no counterpart in HIWIN or NEFF, and so none here.
  });

  it("has the published inertia and torques", () => {
    const screw = { nominalDiameterMm: 20, rotatingMassKg: 2.96 };
    expectNear(core.cylinderInertiaKgM2({ massKg: 2.96, diameterMm: 20 }), 1.48e-4);
    expectPrinted(core.systemInertiaKgM2({ ...screw, massKg: 80, leadMm: 40 }), 3.39e-3, 1e-5);
    expectPrinted(core.driveTorqueNm({ forceN: 17, leadMm: 40, efficiency: 0.9 }), 0.12, 0.001);
    const inertiaKgM2 = core.systemInertiaKgM2({ ...screw, massKg: 80, leadMm: 40, motorInertiaKgM2: 1e-3 });
    const motor = core.motorDuty({ phases: motion.phases, leadMm: 40, inertiaKgM2, efficiency: 0.9 });
    expectNear(motor.maxSpeedRpm, 1500);
    // THK rounds 1047 rad/s² up to 1050 (0.3 %) and 17.35 N down to 17 (0.1 % of the total).
    expectNear(motor.torquesNm[0], 4.73, 0.004);
    expectNear(motor.torquesNm[2], -4.49, 0.004);
    expectNear(motor.peakTorqueNm, 4.73, 0.004);
    expectNear(motor.rmsTorqueNm, 1.305, 0.004);
  });
});

it("THK General Catalog A-706: mean load when the load reverses", () => {
  // At one speed, shares of time are shares of the 140 mm travelled.
  const travelMm = [10, 50, 10, 70];
  const duty = core.dutyCycle(
    [10, 50, -40, -10].map((forceN, index) => ({ forceN, speedMmS: 1, timePercent: travelMm[index] / 1.4 })),
  );
  expectPrinted(duty.forwardLoadN, 35.5, 0.1);
  expectPrinted(duty.backwardLoadN, 17.2, 0.1);
});

it("THK General Catalog A-713 and A-714: shaft stiffness of a BNF2512-2.5", () => {
  const [near, far] = [100, 700].map((nutDistanceMm) =>
    core.shaftStiffnessNPerUm({ contactDiameterMm: 21.9, nutDistanceMm, elasticModulusNPerMm2: 206_000 }),
  );
  expectPrinted(near, 776);
  expectPrinted(far, 111);
  const [nearUm, farUm] = [near, far].map((stiffnessNPerUm) => core.deflectionUm({ forceN: 1500, stiffnessNPerUm }));
  expectPrinted(nearUm, 1.9, 0.1);
  expectPrinted(farUm, 13.5, 0.1);
  expectPrinted(farUm - nearUm, 11.6, 0.1);
});

it("HIWIN S99TE20-1610, example 4.5-4: a geared drive", () => {
  const newtons = (kgf) => core.convert(kgf, "kgf", "N");
  const kgfMm = (torqueNm) => core.convert(torqueNm, "N·m", "kgf·mm");
  const phases = [
    { forceN: newtons(100), speedRpm: 500, timePercent: 20 },
    { forceN: newtons(300), speedRpm: 100, timePercent: 50 },
    { forceN: newtons(500), speedRpm: 50, timePercent: 30 },
  ];
  const gearing = { driveTeeth: 30, drivenTeeth: 90 };
  expect(core.meanSpeedRpm({ phases })).toBe(165);
  const meanLoadN = core.meanLoadN({ phases });
  expectPrinted(core.convert(meanLoadN, "N", "kgf"), 272);

  const driveTorqueNm = core.driveTorqueNm({ forceN: meanLoadN + 0.02 * newtons(300), leadMm: 10, efficiency: 0.8 });
  const preloadTorqueNm = core.preloadTorqueNm({ preloadN: newtons(110), leadMm: 10, preloadFriction: 0.2 });
  const bearingTorqueNm = core.convert(10, "kgf·mm", "N·m");
  const motorTorqueNm = core.motorTorqueNm({ driveTorqueNm, preloadTorqueNm, bearingTorqueNm, ...gearing });
  // HIWIN goes on with the mean load rounded to 272 kgf (up to 0.2 %).
  expectNear(kgfMm(driveTorqueNm), 553, 0.002);
  expectPrinted(kgfMm(preloadTorqueNm), 35);
  expectPrinted(kgfMm(motorTorqueNm), 199);

  const disc = (diameterMm, lengthMm) =>
    core.cylinderInertiaKgM2({ diameterMm, massKg: core.steelCylinderMassKg({ diameterMm, lengthMm }) });
  const inertiaKgM2 = core.systemInertiaKgM2({
    ...gearing,
    massKg: 300,
    leadMm: 10,
    rotatingMassKg: 18,
    nominalDiameterMm: 50,
    motorInertiaKgM2: disc(50, 200),
    driveGearInertiaKgM2: disc(80, 20),
    drivenGearInertiaKgM2: disc(240, 20),
  });
  // HIWIN's steel weighs 7800 kg/m³ and ours 7850: 0.6 % of the discs, which are nine tenths of the total.
  expectNear(core.convert(inertiaKgM2, "kg·m²", "kgf·mm·s²"), 0.813, 0.007);
  const accelerationTorqueNm = core.accelerationTorqueNm({ inertiaKgM2, angularAccelerationRadS2: 100 });
  const torqueNm = core.totalTorqueNm({ motorTorqueNm, accelerationTorqueNm });
  // The same 0.6 % on three tenths of the torque, and HIWIN adds rounded terms (0.2 %).
  expectNear(kgfMm(torqueNm), 280, 0.004);
  expectNear(core.powerKw({ torqueNm, speedRpm: 1500, safetyFactor: 2 }), 0.862, 0.004);
});

it("Omron CSM_Servo Selection_TG_E_3_1, pages 12 and 13: a servo axis", () => {
  const train = { massKg: 5, leadMm: 10, rotatingMassKg: 3, nominalDiameterMm: 20 };
  expectNear(core.cylinderInertiaKgM2({ massKg: 3, diameterMm: 20 }), 1.5e-4);
  expectPrinted(core.systemInertiaKgM2(train), 1.63e-4, 1e-6);
  // 0.2 s up, 1 s at speed and 0.2 s down cover 360 mm.
  const move = { strokeMm: 360, speedMmS: 300, accelerationMmS2: 1500, dwellS: 0.2 };
  const { phases } = core.buildMotion({ ...move, massKg: 5, frictionCoefficient: 0.1 });
  const inertiaKgM2 = core.systemInertiaKgM2({ ...train, motorInertiaKgM2: 1.23e-5 });
  const motor = core.motorDuty({ phases, leadMm: 10, inertiaKgM2, efficiency: 1 });
  expectNear(motor.maxSpeedRpm, 1800);
  expectPrinted(motor.torquesNm[1], 0.0078, 1e-4);
  expectPrinted(motor.torquesNm[0] - motor.torquesNm[1], 0.165, 0.001);
  expectPrinted(motor.peakTorqueNm, 0.173, 0.001);
  // Omron squares torques that it has rounded to three digits (up to 0.3 %).
  expectNear(motor.rmsTorqueNm, 0.0828, 0.003);
});
