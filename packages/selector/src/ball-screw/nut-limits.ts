import {
  type BallScrewLife,
  ballScrewLife,
  dn,
  neffLife,
  permissibleBucklingN,
  permissibleSpeedRpm,
  screwSpeedRpm,
  staticSafety,
} from "@raceway/core";
import { atLeast, atMost, type Limit, unknown } from "../reply/limit.ts";
import type { Design } from "./design.ts";
import { dnCheck } from "./dn.ts";
import type { Screw } from "./screw.ts";

interface NutLife extends BallScrewLife {
  /** NEFF's mean load, of both directions together. */
  pooledLoadN?: number;
  /** The life rests on the pooled load. */
  isPooled?: boolean;
}

export interface NutSizing {
  /** Undefined without a dynamic rating. */
  life: NutLife | undefined;
  maxSpeedRpm: number;
  dn: number;
  limits: Limit[];
}

function lifeOf(screw: Screw, design: Design, dynamicRatingN: number): NutLife {
  const { duty, preloadPercent, loadFactor, reliabilityPercent, utilisationFactor } = design;
  const input = {
    duty,
    leadMm: screw.leadMm,
    dynamicRatingN,
    preloadPercent,
    loadFactor,
    reliabilityPercent,
    utilisationFactor,
  };
  const byDirection = ballScrewLife(input);
  if (screw.maker !== "neff") return byDirection;
  const { lifeRev, lifeH, lifeKm, meanLoadN: pooledLoadN } = neffLife(input);
  // NEFF's formulas know no preload, which can only shorten the life.
  if (preloadPercent > 0 && byDirection.lifeRev < lifeRev) return { ...byDirection, pooledLoadN };
  return { ...byDirection, lifeRev, lifeH, lifeKm, pooledLoadN, isPooled: true };
}

/** The limits of the nut and shaft themselves, which settle most parts. */
export function sizeNut(screw: Screw, design: Design): NutSizing {
  const { application, duty } = design;
  const { rootDiameterMm, dynamicRatingN, staticRatingN } = screw;
  const maxSpeedRpm = screwSpeedRpm({ speedMmS: duty.maxSpeedMmS, leadMm: screw.leadMm });
  const life = dynamicRatingN === null ? undefined : lifeOf(screw, design, dynamicRatingN);
  const speed = atMost(
    "critical-speed",
    maxSpeedRpm,
    permissibleSpeedRpm({
      rootDiameterMm,
      unsupportedLengthMm: application.unsupportedLengthMm,
      mounting: application.mounting,
    }),
  );
  const buckling = atMost(
    "buckling",
    duty.maxForceN,
    permissibleBucklingN({
      rootDiameterMm,
      unsupportedLengthMm: design.bucklingLengthMm,
      mounting: design.bucklingMounting,
    }),
  );
  if (screw.rootEstimated) speed.estimated = buckling.estimated = true;
  const limits = [
    life
      ? atLeast("life", life.lifeH, design.requiredLifeH)
      : unknown("life", "min", null, design.requiredLifeH, ["dynamicRatingN"]),
    staticRatingN === null
      ? unknown("static-safety", "min", null, design.requiredStaticSafety, ["staticRatingN"])
      : atLeast("static-safety", staticSafety({ staticRatingN, forceN: duty.maxForceN }), design.requiredStaticSafety),
    speed,
    buckling,
  ];
  const value = dn({ nominalDiameterMm: screw.nominalDiameterMm, speedRpm: maxSpeedRpm });
  const recirculation = dnCheck(screw, value, application.dnLimit);
  if (recirculation) limits.push(recirculation);
  const motorLimitRpm = application.drive?.maxMotorSpeedRpm;
  if (motorLimitRpm !== undefined) limits.push(atMost("motor-speed", maxSpeedRpm * design.gearRatio, motorLimitRpm));
  return { life, maxSpeedRpm, dn: value, limits };
}
