import * as Q from "../quantities/index.ts";
import { checked, refuse } from "../quantities/quantity.ts";
import { type Gearing, gearRatio, metresPerRadian } from "./torque.ts";

/** F 3.18: T′_a = J · α. */
export function accelerationTorqueNm(input: { inertiaKgM2: number; angularAccelerationRadS2: number }): number {
  return checked(Q.INERTIA, input.inertiaKgM2) * checked(Q.ANGULAR_ACCELERATION, input.angularAccelerationRadS2);
}

/** F 3.19: α = 2π · Δn / (60 · t_a). */
export function angularAccelerationRadS2(input: { speedChangeRpm: number; accelerationTimeS: number }): number {
  const changeRadS = (Math.PI * checked(Q.SPEED_CHANGE, input.speedChangeRpm)) / 30;
  return changeRadS / checked(Q.ACCELERATION_TIME, input.accelerationTimeS);
}

/** F 3.20: Δn = n₂ − n₁. */
export function speedChangeRpm(input: { startSpeedRpm: number; endSpeedRpm: number }): number {
  return checked(Q.END_SPEED, input.endSpeedRpm) - checked(Q.START_SPEED, input.startSpeedRpm);
}

interface DriveTrain extends Gearing {
  /** The mass that travels. */
  massKg: number;
  leadMm: number;
  /** The screw's own mass, taken as a solid cylinder of the nominal diameter. */
  rotatingMassKg: number;
  nominalDiameterMm: number;
  motorInertiaKgM2?: number;
  driveGearInertiaKgM2?: number;
  drivenGearInertiaKgM2?: number;
}

/** F 3.21: the inertia at the motor shaft. Without the motor's own, it is the load inertia. */
export function systemInertiaKgM2(train: DriveTrain): number {
  const radiusM = checked(Q.NOMINAL_DIAMETER, train.nominalDiameterMm) / 2000;
  const atScrew =
    checked(Q.DRIVEN_GEAR_INERTIA, train.drivenGearInertiaKgM2) +
    0.5 * checked(Q.ROTATING_MASS, train.rotatingMassKg) * radiusM ** 2 +
    checked(Q.MASS, train.massKg) * metresPerRadian(train.leadMm) ** 2;
  const atMotor =
    checked(Q.MOTOR_INERTIA, train.motorInertiaKgM2) + checked(Q.DRIVE_GEAR_INERTIA, train.driveGearInertiaKgM2);
  return atMotor + atScrew * gearRatio(train) ** 2;
}

/** F 3.22: T_Ma = T_M + T′_a. */
export function totalTorqueNm(input: { motorTorqueNm: number; accelerationTorqueNm: number }): number {
  return checked(Q.MOTOR_TORQUE, input.motorTorqueNm) + checked(Q.ACCELERATION_TORQUE, input.accelerationTorqueNm);
}

/** F 3.24: t_a = J / (T_M1 − T_L) · 2π · n_max / 60 · f. A motor with no torque to spare is refused. */
export function accelerationTimeS(input: {
  inertiaKgM2: number;
  ratedTorqueNm: number;
  loadTorqueNm: number;
  speedRpm: number;
  safetyFactor?: number;
}): number {
  const momentum = (checked(Q.INERTIA, input.inertiaKgM2) * Math.PI * checked(Q.SPEED, input.speedRpm)) / 30;
  const safetyFactor = checked(Q.RUN_UP_SAFETY, input.safetyFactor);
  const ratedNm = checked(Q.RATED_TORQUE, input.ratedTorqueNm);
  const loadNm = checked(Q.LOAD_TORQUE, input.loadTorqueNm);
  if (ratedNm <= loadNm) refuse(Q.RATED_TORQUE.key, `must be above loadTorqueNm (${loadNm} N·m)`, ratedNm);
  return (momentum / (ratedNm - loadNm)) * safetyFactor;
}
