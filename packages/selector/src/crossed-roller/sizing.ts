import type { Ring } from "@raceway/catalog";
import {
  type FormulaId,
  reliabilityFactor,
  ringEquivalentLoadN,
  ringLifeH,
  ringLifeRev,
  ringStaticLoadN,
  ringStaticSafety,
  ringSwingLifeH,
} from "@raceway/core";
import { isListed } from "../reply/bill.ts";
import { checkOf } from "../reply/checks.ts";
import { atLeast, type Limit } from "../reply/limit.ts";
import type { OwnPart } from "../reply/types.ts";
import type { OwnRing } from "../schemas/crossed-roller-request.ts";
import type { Check, CheckId } from "../schemas/reply.ts";
import type { RingDesign } from "./design.ts";
import { optionLimits } from "./details.ts";

export type RatedRing = Ring | OwnPart<OwnRing>;

export interface RingSizing {
  equivalentLoadN: number;
  staticLoadN: number;
  /** At 90 % reliability. */
  nominalLifeRev: number;
  lifeRev: number;
  /** Of running; `lifeH` is in the machine's hours. */
  runningH: number;
  lifeH: number;
  staticSafety: number;
  limits: Limit[];
}

const RECOMMENDED_STATIC_SAFETY = 7;
/** THK's temperature factor is a chart, which holds 1 only below this. */
const TEMPERATURE_LIMIT_C = 80;

function safetyLimit(staticSafety: number, required: number): Limit {
  const limit = atLeast("static-safety", staticSafety, required);
  return limit.status === "pass" && staticSafety < RECOMMENDED_STATIC_SAFETY
    ? { ...limit, status: "warn", message: "below-recommended" }
    : limit;
}

function temperatureLimit(value: number): Limit {
  const reserve = value > 0 ? TEMPERATURE_LIMIT_C / value : Infinity;
  const limit: Limit = { id: "temperature", status: "pass", value, limit: TEMPERATURE_LIMIT_C, bound: "max", reserve };
  return value < TEMPERATURE_LIMIT_C ? limit : { ...limit, status: "fail", message: "too-hot" };
}

export function sizeRing(ring: RatedRing, design: RingDesign): RingSizing {
  const { speedRpm, swingDeg = 0, swingsPerMin = 0 } = design.application;
  const { radialN, axialN, momentNm } = design.loads;
  const loaded = { radialN, axialN, momentNm, pitchDiameterMm: ring.pitchDiameterMm };
  const equivalentLoadN = ringEquivalentLoadN(loaded);
  const staticLoadN = ringStaticLoadN(loaded);
  const nominalLifeRev = ringLifeRev({
    dynamicRatingN: ring.dynamicRatingN,
    equivalentLoadN,
    loadFactor: design.loadFactor,
  });
  const lifeRev = nominalLifeRev * reliabilityFactor(design);
  const runningH =
    speedRpm === undefined ? ringSwingLifeH({ lifeRev, swingDeg, swingsPerMin }) : ringLifeH({ lifeRev, speedRpm });
  const lifeH = runningH / design.utilisationFactor;
  const staticSafety = ringStaticSafety({ staticRatingN: ring.staticRatingN, staticLoadN });

  const limits = [atLeast("life", lifeH, design.requiredLifeH), safetyLimit(staticSafety, design.requiredStaticSafety)];
  const { temperatureC } = design.installation;
  if (temperatureC !== undefined) limits.push(temperatureLimit(temperatureC));
  if (isListed(ring)) limits.push(...optionLimits(ring as Ring, design));
  return { equivalentLoadN, staticLoadN, nominalLifeRev, lifeRev, runningH, lifeH, staticSafety, limits };
}

const METHODS: Partial<Record<CheckId, FormulaId>> = {
  life: "ringLifeRev",
  "static-safety": "ringStaticSafety",
  temperature: "ringLifeRev",
};

export function ringChecks(ring: RatedRing, { limits }: RingSizing, { sheet }: RingDesign): Check[] {
  return limits.map((limit) => {
    const formula = METHODS[limit.id];
    const rating = isListed(ring) && limit.id !== "temperature" ? [ring.citation] : [];
    return checkOf(limit, sheet.words, formula ? [...sheet.cite(formula), ...rating] : []);
  });
}
