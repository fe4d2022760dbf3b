import { buildMotion, type DutyCycle, dutyCycle, type MotionPhase, type Mounting, type Phase } from "@raceway/core";
import { agreed, type Requirements, requirementsOf } from "../input/requirements.ts";
import { Worksheet } from "../reply/worksheet.ts";
import type { BallScrewApplication } from "../schemas/ball-screw-application.ts";
import type { BallScrewSelectRequest } from "../schemas/ball-screw-request.ts";
import type { Wording } from "../wording/wording.ts";
import { type NamedSupports, namedSupports } from "./supports/named.ts";

type Installation = NonNullable<BallScrewSelectRequest["installation"]>;

/** A request with its defaults filled in and its cycle summed: all that is the same for every screw. */
export interface Design extends Requirements {
  application: BallScrewApplication;
  installation: Installation;
  sheet: Worksheet;
  phases: MotionPhase[];
  duty: DutyCycle;
  /** Whether the force acts both ways. */
  reverses: boolean;
  preloadPercent: number;
  bucklingLengthMm: number;
  bucklingMounting: Mounting;
  strokeMm: number | undefined;
  gearRatio: number;
  supports: NamedSupports;
}

const ROLLING_GUIDE_FRICTION = 0.005;
const INCLINE_DEG = { horizontal: 0, vertical: 90, inclined: undefined };

function built(motion: NonNullable<BallScrewApplication["motion"]>, sheet: Worksheet): MotionPhase[] {
  const processForceN = sheet.given("motion.processForceN", motion.processForceN, 0);
  return buildMotion({
    ...motion,
    inclineDeg: INCLINE_DEG[motion.orientation] ?? motion.inclineDeg,
    decelerationMmS2: sheet.given("motion.decelerationMmS2", motion.decelerationMmS2, motion.accelerationMmS2),
    frictionCoefficient: sheet.given("motion.frictionCoefficient", motion.frictionCoefficient, ROLLING_GUIDE_FRICTION),
    guideResistanceN: sheet.given("motion.guideResistanceN", motion.guideResistanceN, 0),
    processForceN,
    processOn: processForceN > 0 ? sheet.given("motion.processOn", motion.processOn, "both") : "both",
    dwellS: sheet.given("motion.dwellS", motion.dwellS, 0),
  }).phases;
}

/** A load table does not say which way the nut travels, so the motor is taken to work against every force. */
function steady({ forceN, speedMmS, timePercent }: Phase): MotionPhase {
  const direction = speedMmS === 0 ? 0 : forceN < 0 ? -1 : 1;
  const kind = direction === 0 ? "dwell" : "cruise";
  return {
    forceN,
    speedMmS,
    timePercent,
    kind,
    direction,
    durationS: timePercent,
    accelerationMmS2: 0,
    steadyForceN: forceN,
  };
}

export function designOf(
  {
    application,
    installation = {},

    working = true,
  }: BallScrewSelectRequest,
  words: Wording,
): Design {
  const { motion, supports } = application;
  const sheet = new Worksheet(words, working);
  const defaults = { loadFactor: installation.operation === "shock" ? 2 : 1.3, requiredStaticSafety: 2 };
  const requirements = requirementsOf(application, defaults, sheet);
  const phases = motion ? built(motion, sheet) : (application.phases ?? []).map(steady);
  const strokeMm = agreed("strokeMm", (motion ?? application).strokeMm, installation.strokeMm);
  const fixed = agreed("fixedSupport", supports?.fixed, installation.fixedSupport);
  return {
    application,
    installation: {
      ...installation,
      strokeMm,
      orientation: agreed("orientation", (motion ?? application).orientation, installation.orientation),
      temperatureC: agreed("temperatureC", application.temperatureC, installation.temperatureC),
    },
    sheet,
    phases,
    duty: dutyCycle(phases),
    reverses: phases.some(({ forceN }) => forceN > 0) && phases.some(({ forceN }) => forceN < 0),
    preloadPercent: sheet.given("preloadPercent", application.preloadPercent, 0),
    bucklingLengthMm: sheet.given("bucklingLengthMm", application.bucklingLengthMm, application.unsupportedLengthMm),
    bucklingMounting: sheet.given("bucklingMounting", application.bucklingMounting, application.mounting),
    strokeMm,
    gearRatio: sheet.given("drive.gearRatio", application.drive?.gearRatio, 1),
    supports: namedSupports(fixed, supports?.floating),
    ...requirements,
  };
}
