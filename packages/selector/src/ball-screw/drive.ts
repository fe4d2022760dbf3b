import {
  accelerationTorqueNm,
  backDriveTorqueNm,
  driveTorqueNm,
  inertiaRatio,
  motorDuty,
  motorTorqueNm,
  neffBackDriveTorqueNm,
  neffDriveTorqueNm,
  powerKw,
  preloadTorqueNm,
  steelCylinderMassKg,
  systemInertiaKgM2,
} from "@raceway/core";
import type { Worksheet } from "../reply/worksheet.ts";
import type { BallScrewResults } from "../schemas/ball-screw-reply.ts";
import { figureOf } from "../tables.ts";
import type { Design } from "./design.ts";
import type { Screw } from "./screw.ts";
import type { Sizing } from "./sizing.ts";

type DriveResults = Pick<
  BallScrewResults,
  | "driveTorqueNm"
  | "backDriveTorqueNm"
  | "preloadTorqueNm"
  | "motorSpeedRpm"
  | "motorTorqueNm"
  | "peakTorqueNm"
  | "rmsTorqueNm"
  | "loadInertiaKgM2"
  | "inertiaRatio"
  | "powerKw"
>;

/** Torque, inertia and power, at the motor unless named after the screw's own drive. */
export function driveResults(
  screw: Screw,
  design: Design,
  { life, supports, lengths }: Sizing,
  sheet: Worksheet,
): DriveResults {
  const { motion, drive = {} } = design.application;
  const { leadMm, nominalDiameterMm } = screw;
  const neff = screw.maker === "neff";
  const efficiency = sheet.given("drive.efficiency", drive.efficiency, 0.9);
  const backEfficiency = sheet.given("drive.backEfficiency", drive.backEfficiency, neff ? 0.7 : 0.8);
  const safetyFactor = sheet.given("drive.safetyFactor", drive.safetyFactor, 1.25);
  const massKg = motion?.massKg ?? sheet.given("drive.movingMassKg", drive.movingMassKg, 0);
  const extraMmS2 = motion ? 0 : sheet.given("drive.accelerationMmS2", drive.accelerationMmS2, 0);
  const motorInertiaKgM2 = sheet.given("drive.motorInertiaKgM2", drive.motorInertiaKgM2, 0);
  const drivenTeeth = design.gearRatio;

  const forceN = design.duty.maxForceN;
  const driving = neff
    ? sheet.run("neffDriveTorqueNm", neffDriveTorqueNm, { forceN, leadMm, safetyFactor, efficiency }, "driveTorqueNm")
    : sheet.run("driveTorqueNm", driveTorqueNm, { forceN, leadMm, efficiency });
  const driven = neff
    ? sheet.run(
        "neffBackDriveTorqueNm",
        neffBackDriveTorqueNm,
        { forceN, leadMm, safetyFactor, backEfficiency },
        "backDriveTorqueNm",
      )
    : sheet.run("backDriveTorqueNm", backDriveTorqueNm, { forceN, leadMm, backEfficiency });
  const dragNm = life?.preloadN
    ? sheet.run("preloadTorqueNm", preloadTorqueNm, {
        preloadN: life.preloadN,
        leadMm,
        preloadFriction: sheet.given("drive.preloadFriction", drive.preloadFriction, 0.2),
      })
    : 0;
  const bearingTorqueNm = (figureOf(supports.fixed?.part, "startingTorqueNm") ?? 0) * (supports.fixed?.quantity ?? 0);
  const steadyN = design.phases.reduce((most, phase) => Math.max(most, Math.abs(phase.steadyForceN)), 0);
  const steadyNm = sheet.run("motorTorqueNm", motorTorqueNm, {
    driveTorqueNm: driveTorqueNm({ forceN: steadyN, leadMm, efficiency }),
    bearingTorqueNm,
    preloadTorqueNm: dragNm,
    drivenTeeth,
  });

  const rotatingMassKg = steelCylinderMassKg({ diameterMm: nominalDiameterMm, lengthMm: lengths.totalLengthMm });
  const loadInertiaKgM2 = sheet.run(
    "systemInertiaKgM2",
    systemInertiaKgM2,
    { massKg, leadMm, rotatingMassKg, nominalDiameterMm, drivenTeeth },
    "loadInertiaKgM2",
  );
  const inertiaKgM2 = loadInertiaKgM2 + motorInertiaKgM2;
  const duty = motorDuty({
    phases: design.phases,
    leadMm,
    inertiaKgM2,
    efficiency,
    backEfficiency,
    bearingTorqueNm,
    preloadTorqueNm: dragNm,
    drivenTeeth,
  });
  const angularAccelerationRadS2 = (2 * Math.PI * extraMmS2 * drivenTeeth) / leadMm;
  const peakTorqueNm =
    duty.peakTorqueNm +
    (extraMmS2 > 0
      ? sheet.run("accelerationTorqueNm", accelerationTorqueNm, { inertiaKgM2, angularAccelerationRadS2 })
      : 0);
  return {
    driveTorqueNm: driving,
    backDriveTorqueNm: driven,
    preloadTorqueNm: dragNm,
    motorSpeedRpm: duty.maxSpeedRpm,
    motorTorqueNm: steadyNm,
    peakTorqueNm,
    rmsTorqueNm: duty.rmsTorqueNm,
    loadInertiaKgM2,
    inertiaRatio:
      motorInertiaKgM2 > 0 ? sheet.run("inertiaRatio", inertiaRatio, { loadInertiaKgM2, motorInertiaKgM2 }) : null,
    powerKw: sheet.run("powerKw", powerKw, { torqueNm: peakTorqueNm, speedRpm: duty.maxSpeedRpm, safetyFactor }),
  };
}
