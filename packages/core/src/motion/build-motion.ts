import type { Phase } from "../ball-screw/duty-cycle.ts";
import * as Q from "../quantities/index.ts";
import { checked, refuse } from "../quantities/quantity.ts";
import { STANDARD_GRAVITY_M_S2 } from "../units/units.ts";

/** An axis that goes to the end of its stroke and back. Forward is uphill. */
export interface MotionInput {
  massKg: number;
  strokeMm: number;
  speedMmS: number;
  accelerationMmS2: number;
  /** The acceleration when left out. */
  decelerationMmS2?: number;
  /** 0 is horizontal and 90 vertical. */
  inclineDeg?: number;
  /** Acts on the part of the weight that presses on the guides. */
  frictionCoefficient?: number;
  /** Drag that does not depend on the weight, such as that of seals. */
  guideResistanceN?: number;
  /** Opposes travel over the whole of the strokes that `processOn` names. */
  processForceN?: number;
  processOn?: "both" | "forward" | "backward";
  /** The pause at each end. */
  dwellS?: number;
}

/** A ramp's speed is its mean speed. Forces and accelerations are positive forward. */
export interface MotionPhase extends Phase {
  kind: "accelerate" | "cruise" | "decelerate" | "dwell";
  direction: 1 | -1 | 0;
  durationS: number;
  accelerationMmS2: number;
  /** The force without the mass's inertia. */
  steadyForceN: number;
}

export interface Motion {
  /** A triangular move keeps its cruise phases, with no time, so that the phases alone still hold the peak speed. */
  phases: MotionPhase[];
  profile: "trapezoidal" | "triangular";
  peakSpeedMmS: number;
  cycleTimeS: number;
}

/** Turns a machine's data into the phases of one round trip. Plain mechanics, from no catalogue. */
export function buildMotion(input: MotionInput): Motion {
  const massKg = checked(Q.MASS, input.massKg);
  const strokeMm = checked(Q.STROKE, input.strokeMm);
  const askedMmS = checked(Q.TRAVEL_SPEED, input.speedMmS);
  const upMmS2 = checked(Q.ACCELERATION, input.accelerationMmS2);
  const { decelerationMmS2 = upMmS2 } = input;
  const downMmS2 = checked(Q.DECELERATION, decelerationMmS2);
  const dwellS = checked(Q.DWELL, input.dwellS);

  const reachableMmS = Math.sqrt((2 * strokeMm) / (1 / upMmS2 + 1 / downMmS2));
  const peakSpeedMmS = Math.min(askedMmS, reachableMmS);
  const upS = peakSpeedMmS / upMmS2;
  const downS = peakSpeedMmS / downMmS2;
  const cruiseS = askedMmS < reachableMmS ? Math.max(0, strokeMm / peakSpeedMmS - (upS + downS) / 2) : 0;
  const cycleTimeS = 2 * (upS + cruiseS + downS + dwellS);

  const phases: MotionPhase[] = [];
  const add = (
    kind: MotionPhase["kind"],
    direction: 1 | -1 | 0,
    speedMmS: number,
    durationS: number,
    accelerationMmS2: number,
  ): void => {
    const steadyN = steadyForceN(input, direction);
    const forceN = steadyN + (massKg * accelerationMmS2) / 1000;
    const timePercent = (100 * durationS) / cycleTimeS;
    phases.push({ forceN, speedMmS, timePercent, kind, direction, durationS, accelerationMmS2, steadyForceN: steadyN });
  };
  for (const direction of [1, -1] as const) {
    add("accelerate", direction, peakSpeedMmS / 2, upS, direction * upMmS2);
    add("cruise", direction, peakSpeedMmS, cruiseS, 0);
    add("decelerate", direction, peakSpeedMmS / 2, downS, -direction * downMmS2);
    if (dwellS > 0) add("dwell", 0, 0, dwellS, 0);
  }
  return { phases, profile: cruiseS > 0 ? "trapezoidal" : "triangular", peakSpeedMmS, cycleTimeS };
}

/** The weight along the axis, plus whatever opposes travel. At rest the screw holds the weight alone. */
export function steadyForceN(
  input: Omit<MotionInput, "strokeMm" | "speedMmS" | "accelerationMmS2">,
  direction: 1 | -1 | 0,
): number {
  const { processOn = "both" } = input;
  if (!["both", "forward", "backward"].includes(processOn)) {
    refuse("processOn", "must be one of both, forward, backward", processOn);
  }
  const weightN = checked(Q.MASS, input.massKg) * STANDARD_GRAVITY_M_S2;
  const inclineDeg = checked(Q.INCLINE, input.inclineDeg);
  // The sine of the complement is exactly 0 on a vertical axis; the cosine is not.
  const normalN = weightN * Math.sin(((90 - inclineDeg) * Math.PI) / 180);
  const frictionN =
    checked(Q.FRICTION, input.frictionCoefficient) * normalN + checked(Q.GUIDE_RESISTANCE, input.guideResistanceN);
  const processN = checked(Q.PROCESS_FORCE, input.processForceN);
  const idle = processOn === (direction > 0 ? "backward" : "forward");
  return weightN * Math.sin((inclineDeg * Math.PI) / 180) + direction * (frictionN + (idle ? 0 : processN));
}
