import { backDriveTorqueNm, driveTorqueNm, type Gearing, gearRatio, metresPerRadian } from "../ball-screw/torque.ts";
import * as Q from "../quantities/index.ts";
import { checked, checkRows, refuse } from "../quantities/quantity.ts";
import type { MotionPhase } from "./build-motion.ts";

/** T_rms = √(Σ T_i² · t_i / Σ t_i), pauses included. Plain mechanics. */
export function rmsTorqueNm({ phases }: { phases: readonly { torqueNm: number; durationS: number }[] }): number {
  checkRows("phases", phases, [Q.TORQUE, Q.DURATION]);
  const cycleS = phases.reduce((sum, phase) => sum + phase.durationS, 0);
  if (cycleS === 0) refuse("phases", "must last more than 0 s in all", cycleS);
  return Math.sqrt(phases.reduce((sum, phase) => sum + phase.torqueNm ** 2 * (phase.durationS / cycleS), 0));
}

interface MotorDutyInput extends Gearing {
  phases: readonly MotionPhase[];
  leadMm: number;
  /** From `systemInertiaKgM2`: at the motor, with the travelling mass in it. */
  inertiaKgM2: number;
  efficiency?: number;
  backEfficiency?: number;
  bearingTorqueNm?: number;
  preloadTorqueNm?: number;
}

export interface MotorDuty {
  /** One for each phase, positive forward. */
  torquesNm: number[];
  peakTorqueNm: number;
  rmsTorqueNm: number;
  maxSpeedRpm: number;
}

/**
 * F 3.15 to F 3.22 for each phase of a motion. The motor holds a hanging load through the pauses, with no brake.
 * As in F 3.22, the screw's efficiency is not applied to the torque that accelerates.
 */
export function motorDuty(input: MotorDutyInput): MotorDuty {
  const { phases, leadMm } = input;
  checkRows("phases", phases, [Q.STEADY_FORCE, Q.LINEAR_SPEED, Q.SIGNED_ACCELERATION, Q.DIRECTION]);
  const ratio = gearRatio(input);
  const motorRadPerMm = 1 / (1000 * metresPerRadian(leadMm) * ratio);
  const inertiaKgM2 = checked(Q.INERTIA, input.inertiaKgM2);
  const efficiency = checked(Q.EFFICIENCY, input.efficiency);
  const backEfficiency = checked(Q.BACK_EFFICIENCY, input.backEfficiency);
  const dragNm = checked(Q.BEARING_TORQUE, input.bearingTorqueNm) + checked(Q.PRELOAD_TORQUE, input.preloadTorqueNm);

  const steps = phases.map(({ steadyForceN: forceN, direction, accelerationMmS2, durationS }) => {
    const thrustNm =
      forceN * direction > 0
        ? driveTorqueNm({ forceN, leadMm, efficiency })
        : backDriveTorqueNm({ forceN, leadMm, backEfficiency });
    const steadyNm = (Math.sign(forceN) * thrustNm + direction * dragNm) * ratio;
    return { torqueNm: steadyNm + inertiaKgM2 * accelerationMmS2 * motorRadPerMm, durationS };
  });
  const maxSpeedMmS = phases.reduce((max, phase) => Math.max(max, Math.abs(phase.speedMmS)), 0);
  return {
    torquesNm: steps.map((step) => step.torqueNm),
    peakTorqueNm: steps.reduce((max, step) => Math.max(max, Math.abs(step.torqueNm)), 0),
    rmsTorqueNm: rmsTorqueNm({ phases: steps }),
    maxSpeedRpm: (60 * maxSpeedMmS) / (leadMm * ratio),
  };
}
