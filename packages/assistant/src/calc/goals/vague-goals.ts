import { PRELOAD } from "../reading/roles.ts";
import { all, isNeff, not, says } from "../solving/conditions.ts";
import { has } from "../solving/route.ts";
import { BEARS, type Goal, hasReliability, hasSafety, hasSpan, isScrew, LOAD, SPEED } from "./goal.ts";

const RELIABILITY = "reliab~|fiabilidad|affidabil~";

/** Results asked for in words that turn up in any question. */
export const VAGUE_GOALS: Goal[] = [
  { words: PRELOAD, slots: ["preloadN", "liftOffForceN"], when: all(isScrew, has("preloadPercent")), isVague: true },
  {
    words: PRELOAD,
    slots: ["neffPreloadN"],
    when: all(isNeff, has("forceN", "averageLoadN", "phases"), not(has("preloadN", "preloadPercent"))),
  },
  { words: RELIABILITY, slots: ["reliableLifeH"], when: all(hasReliability, has("targetLifeH")), isVague: true },
  { words: RELIABILITY, slots: ["reliableLifeRev"], when: all(hasReliability, has("lifeRev")), isVague: true },
  {
    words: "motore?|stepper|servo|torque|par|coppia|enough|suficiente|basta",
    slots: ["screwTorqueNm"],
    when: all(isScrew, has("torqueNm", "ratedTorqueNm"), has("forceN", "massKg")),
    isVague: true,
    against: "ratedTorqueNm",
    isDemand: true,
  },
  {
    words:
      "(?:how big an?|what size(?: of)?|what|which|que|che|quale) (?:motore?|servo)|(?:how much|what|cuanto|quanto)…(?:motore?|servo)",
    slots: ["screwTorqueNm"],
    when: all(isScrew, has("forceN", "massKg"), has("leadMm"), not(has("torqueNm", "ratedTorqueNm"))),
    isVague: true,
  },
  {
    words: `(?:what|which|que|che|quale)(?: [a-z]+)? ${LOAD}`,
    slots: ["liftOffForceN"],
    when: all(isScrew, has("preloadN", "preloadPercent"), not(has("forceN", "targetLifeH", "torqueNm"))),
  },
  { words: "hours|horas|ore", slots: ["reliableLifeH"], when: all(isScrew, hasReliability), isVague: true },
  { words: "hours|horas|ore", slots: ["lifeH"], when: has("lifeRev", "lifeKm", "dynamicRatingN"), isVague: true },
  { words: "km|kilomet~|chilomet~", slots: ["lifeKm"], when: has("lifeRev", "dynamicRatingN"), isVague: true },
  {
    words: `${LOAD}|push~|empuj~|sping~|lift|levant~|sollev~`,
    slots: ["thrustN"],
    when: all(isScrew, has("torqueNm", "ratedTorqueNm"), not(has("forceN"))),
    isVague: true,
  },
  {
    words: `${LOAD}|${BEARS}`,
    slots: ["permissibleStaticLoadN"],
    when: all(isScrew, has("staticRatingN"), hasSafety, not(has("forceN"))),
    isVague: true,
  },
  {
    words: `${LOAD}|${BEARS}|push~|empuj~|sping~`,
    slots: ["permissibleBucklingN", "bucklingLoadN"],
    when: all(isScrew, has("rootDiameterMm"), hasSpan, not(has("speedRpm", "speedMmS"))),
    isVague: true,
    against: "forceN",
  },
  {
    words: `${BEARS}|margin~|margen|safe~|segur~|sicur~`,
    slots: ["safetyReached"],
    when: all(has("staticRatingN"), has("forceN", "radialN", "axialN", "momentNm", "staticLoadN")),
    isVague: true,
    against: "safetyFactor",
  },
  {
    words: LOAD,
    slots: ["forceN"],
    when: all(isScrew, has("massKg"), has("accelerationMmS2", "frictionCoefficient", "accelerationTimeS")),
    isVague: true,
  },
  {
    words: `weigh~|mass|pesa~|peso|masa|massa`,
    slots: ["steelCylinderMassKg"],
    when: all(
      has("diameterMm", "nominalDiameterMm"),
      has("lengthMm"),
      says(/steel|acero|acciaio|\bbar\b|barra|cylind|cilindr/),
    ),
    isVague: true,
  },
  {
    words: `${SPEED}|spin|turn|girar~|gira|ruot~`,
    slots: ["screwSpeedRpm"],
    when: all(isScrew, has("speedMmS"), not(has("speedRpm"))),
    isVague: true,
  },
  {
    words: `(?:linear|travel|feed) (?:speed|rate)|speed|feed|how fast|a (?:cuanto|quanto) (?:va|viaja|viaggia|corre|se mueve|si muove)|velocidad|velocita|avance|avanza~|m/min|mm/s|mm/min|metros (?:por|al) minuto|metri al minuto|met(?:re|er)s (?:a|per) minute`,
    slots: ["linearSpeedMmS"],
    when: all(isScrew, has("speedRpm"), has("leadMm"), not(has("speedMmS"))),
    isVague: true,
  },
];
