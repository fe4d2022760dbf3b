import {
  bucklingLoadN,
  criticalSpeedRpm,
  liftOffForceN,
  permissibleBucklingN,
  permissibleSpeedRpm,
  requiredRatingN,
  screwSpeedRpm,
  staticSafety,
} from "@raceway/core";
import type { Worksheet } from "../reply/worksheet.ts";
import type { BallScrewResults } from "../schemas/ball-screw-reply.ts";
import type { Design } from "./design.ts";
import { dnLimits } from "./dn.ts";
import type { Screw } from "./screw.ts";
import { lifeFormula, type Sizing } from "./sizing.ts";

type LifeResults = Pick<
  BallScrewResults,
  "meanLoadN" | "pooledLoadN" | "preloadN" | "liftOffN" | "lifeRev" | "lifeH" | "lifeKm" | "requiredDynamicRatingN"
>;
type ShaftResults = Pick<
  BallScrewResults,
  | "maxSpeedRpm"
  | "maxForceN"
  | "staticSafety"
  | "criticalSpeedRpm"
  | "permissibleSpeedRpm"
  | "bucklingLoadN"
  | "permissibleBucklingN"
  | "dn"
>;

const NO_LIFE: LifeResults = {
  meanLoadN: null,
  preloadN: null,
  liftOffN: null,
  lifeRev: null,
  lifeH: null,
  lifeKm: null,
  requiredDynamicRatingN: null,
};

export function lifeResults(
  screw: Screw,
  design: Design,
  { life }: Sizing,
  sheet: Worksheet,
): LifeResults & Pick<BallScrewResults, "meanSpeedRpm"> {
  const { duty, loadFactor, preloadPercent, reliabilityPercent, utilisationFactor } = design;
  const { leadMm, dynamicRatingN } = screw;
  const meanSpeedRpm = sheet.show(
    "meanSpeedRpm",
    { meanSpeedMmS: duty.meanSpeedMmS, leadMm },
    screwSpeedRpm({ speedMmS: duty.meanSpeedMmS, leadMm }),
  );
  if (!life || dynamicRatingN === null) return { meanSpeedRpm, ...NO_LIFE };

  const { preloadN, meanLoadN, pooledLoadN, forwardLoadN, backwardLoadN, lifeRev, lifeH, lifeKm } = life;
  if (preloadN > 0) sheet.show("preloadN", { dynamicRatingN, preloadPercent }, preloadN);
  const liftOffN = preloadN > 0 ? sheet.run("liftOffForceN", liftOffForceN, { preloadN }, "liftOffN") : 0;
  const lifeLoadN = life.isPooled ? (pooledLoadN ?? meanLoadN) : meanLoadN;
  const loads = { forwardLoadN, backwardLoadN, loadFactor };
  sheet.show("meanLoadN", loads, lifeLoadN, lifeLoadN === meanLoadN ? "meanLoadN" : "pooledLoadN");
  sheet.show(
    lifeFormula(screw, life),
    { dynamicRatingN, meanLoadN: lifeLoadN, meanSpeedRpm, reliabilityPercent, utilisationFactor },
    lifeH,
    "lifeH",
  );
  if (lifeH === Infinity) sheet.note(duty.meanSpeedMmS > 0 ? "no-load" : "standing");
  if (screw.maker === "neff") sheet.note("neff-method", sheet.cite("neffLife"));
  if (preloadN === 0 && screw.part.nutArrangement === "double")
    sheet.note("double-nut-unloaded", sheet.cite("preloadN"));

  // One steady load that gives this same life stands for both directions and the reliability factor.
  const equivalentN = dynamicRatingN / Math.cbrt(lifeRev / 1e6);
  const needed = { lifeH: design.requiredLifeH, meanLoadN: equivalentN, meanSpeedRpm, utilisationFactor };
  const requiredDynamicRatingN = sheet.run("requiredRatingN", requiredRatingN, needed, "requiredDynamicRatingN");
  const results = { meanSpeedRpm, meanLoadN, preloadN, liftOffN, lifeRev, lifeH, lifeKm, requiredDynamicRatingN };
  return pooledLoadN === undefined ? results : { ...results, pooledLoadN };
}

export function shaftResults(
  screw: Screw,
  design: Design,
  { maxSpeedRpm, dn }: Sizing,
  sheet: Worksheet,
): ShaftResults {
  const { rootDiameterMm, staticRatingN, nominalDiameterMm } = screw;
  const { unsupportedLengthMm, mounting, dnLimit } = design.application;
  const { maxForceN } = design.duty;
  const turning = { rootDiameterMm, unsupportedLengthMm, mounting };
  const pushed = { rootDiameterMm, unsupportedLengthMm: design.bucklingLengthMm, mounting: design.bucklingMounting };
  if (screw.rootEstimated && screw.nut) sheet.note("root-estimated", [screw.nut.citation], rootDiameterMm);
  if (dnLimit === undefined && dnLimits(screw).length === 0)
    sheet.note(screw.maker === "neff" ? "neff-no-dn-limit" : "no-dn-limit");
  return {
    maxSpeedRpm,
    maxForceN,
    staticSafety:
      staticRatingN === null ? null : sheet.run("staticSafety", staticSafety, { staticRatingN, forceN: maxForceN }),
    criticalSpeedRpm: sheet.run("criticalSpeedRpm", criticalSpeedRpm, turning),
    permissibleSpeedRpm: sheet.run("permissibleSpeedRpm", permissibleSpeedRpm, turning),
    bucklingLoadN: sheet.run("bucklingLoadN", bucklingLoadN, pushed),
    permissibleBucklingN: sheet.run("permissibleBucklingN", permissibleBucklingN, pushed),
    dn: sheet.show("dn", { nominalDiameterMm, speedRpm: maxSpeedRpm }, dn),
  };
}
