import * as Q from "../quantities/index.ts";
import { checked, refuse } from "../quantities/quantity.ts";
import type { DutyCycle } from "./duty-cycle.ts";
import { combinedLifeRev, lifeH, lifeKm, lifeRev, reliabilityFactor } from "./life.ts";
import { loadedSideN, preloadN } from "./preload.ts";

interface CycleLifeInput {
  /** From `dutyCycle`. */
  duty: DutyCycle;
  leadMm: number;
  dynamicRatingN: number;
  loadFactor?: number;
  reliabilityPercent?: number;
  utilisationFactor?: number;
}

/** Loads include the load factor. Lives are at the asked reliability, and infinite without load or without motion. */
export interface BallScrewLife {
  meanSpeedRpm: number;
  preloadN: number;
  forwardLoadN: number;
  backwardLoadN: number;
  /** HIWIN: the larger direction. NEFF: both directions pooled. */
  meanLoadN: number;
  lifeRev: number;
  lifeH: number;
  lifeKm: number;
}

type MeanLoads = Pick<DutyCycle, "forwardLoadN" | "backwardLoadN">;

function checkedDuty(duty: DutyCycle): DutyCycle {
  return Array.isArray(duty?.turning) ? duty : refuse("duty", "must come from dutyCycle(phases)", duty);
}

/** Each phase loads its own side with F_b and the other with F_b − |F|, which is 0 from lift-off on. */
function preloadedMeans(duty: DutyCycle, preloadForceN: number): MeanLoads {
  let forwardCubes = 0;
  let backwardCubes = 0;
  for (const { forceN, share } of duty.turning) {
    const ownN = loadedSideN(Math.abs(forceN), preloadForceN);
    const otherN = ownN - Math.abs(forceN);
    const own = ownN * ownN * ownN * share;
    const other = otherN * otherN * otherN * share;
    forwardCubes += forceN > 0 ? own : other;
    backwardCubes += forceN > 0 ? other : own;
  }
  return { forwardLoadN: Math.cbrt(forwardCubes), backwardLoadN: Math.cbrt(backwardCubes) };
}

function lifeOf(
  input: CycleLifeInput,
  nominalLifeRev: number,
  loads: Pick<BallScrewLife, "preloadN" | "forwardLoadN" | "backwardLoadN" | "meanLoadN">,
): BallScrewLife {
  const leadMm = checked(Q.LEAD, input.leadMm);
  const meanSpeedRpm = (input.duty.meanSpeedMmS * 60) / leadMm;
  const revolutions = nominalLifeRev * reliabilityFactor(input);
  return {
    meanSpeedRpm,
    preloadN: loads.preloadN,
    forwardLoadN: loads.forwardLoadN,
    backwardLoadN: loads.backwardLoadN,
    meanLoadN: loads.meanLoadN,
    lifeRev: revolutions,
    lifeH: lifeH({ lifeRev: revolutions, meanSpeedRpm, utilisationFactor: input.utilisationFactor }),
    lifeKm: lifeKm({ lifeRev: revolutions, leadMm }),
  };
}

/** F 3.4 to F 3.14: a life for each load direction, with preload, combined by F 3.11. */
export function ballScrewLife(input: CycleLifeInput & { preloadPercent?: number }): BallScrewLife {
  const duty = checkedDuty(input.duty);
  const { dynamicRatingN, preloadPercent = 0 } = input;
  const loadFactor = checked(Q.LOAD_FACTOR, input.loadFactor);
  const preloadForceN = preloadN({ dynamicRatingN, preloadPercent });
  const means = preloadForceN > 0 ? preloadedMeans(duty, preloadForceN) : duty;
  const forwardLoadN = means.forwardLoadN * loadFactor;
  const backwardLoadN = means.backwardLoadN * loadFactor;
  const nominalLifeRev = combinedLifeRev({
    forwardLifeRev: lifeRev({ dynamicRatingN, meanLoadN: forwardLoadN }),
    backwardLifeRev: lifeRev({ dynamicRatingN, meanLoadN: backwardLoadN }),
  });
  const meanLoadN = Math.max(forwardLoadN, backwardLoadN);
  return lifeOf(input, nominalLifeRev, { preloadN: preloadForceN, forwardLoadN, backwardLoadN, meanLoadN });
}

/**
 * NEFF 1, 2, 4 and 6, which pool both directions and leave preload out.
 * NEFF has no load or reliability factor: when given, they are HIWIN's.
 */
export function neffLife(input: CycleLifeInput): BallScrewLife {
  const duty = checkedDuty(input.duty);
  const { dynamicRatingN } = input;
  const loadFactor = checked(Q.LOAD_FACTOR, input.loadFactor);
  const meanLoadN = duty.pooledLoadN * loadFactor;
  return lifeOf(input, lifeRev({ dynamicRatingN, meanLoadN }), {
    preloadN: 0,
    forwardLoadN: duty.forwardLoadN * loadFactor,
    backwardLoadN: duty.backwardLoadN * loadFactor,
    meanLoadN,
  });
}
