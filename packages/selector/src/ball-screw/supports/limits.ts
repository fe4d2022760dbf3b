import { ballScrewLife, permissibleStaticLoadN } from "@raceway/core";
import { atLeast, atMost, type Limit, unknown } from "../../reply/limit.ts";
import type { Design } from "../design.ts";
import type { Screw } from "../screw.ts";
import type { Ratings, SupportPart } from "./units.ts";

function cited(limit: Limit, citations: Ratings["citations"]): Limit {
  limit.citations = citations;
  return limit;
}

export function loadLimit(
  { permissibleAxialN = Infinity, staticRatingN, citations }: Ratings,
  { duty, requiredStaticSafety }: Design,
): Limit {
  const staticN =
    staticRatingN === undefined
      ? Infinity
      : permissibleStaticLoadN({ staticRatingN, staticSafety: requiredStaticSafety });
  const allowedN = Math.min(permissibleAxialN, staticN);
  const limit =
    allowedN < Infinity
      ? atMost("support-load", duty.maxForceN, allowedN)
      : unknown("support-load", "max", duty.maxForceN, null, ["supports.fixed.permissibleAxialN"]);
  return cited(limit, citations);
}

export function speedLimit(
  id: "support-speed" | "nut-speed",
  { maxSpeedRpm, speedCitations }: Ratings,
  speedRpm: number,
): Limit {
  const missing = id === "nut-speed" ? "maxSpeedRpm" : "supports.fixed.maxSpeedRpm";
  return cited(
    maxSpeedRpm === undefined ? unknown(id, "max", speedRpm, null, [missing]) : atMost(id, speedRpm, maxSpeedRpm),
    speedCitations,
  );
}

/** A ball thrust bearing wears as a nut does, so it takes the nut's formulas with its own rating. */
export function lifeLimit({ dynamicRatingN, citations }: Ratings, { leadMm }: Screw, design: Design): Limit {
  const { duty, loadFactor, reliabilityPercent, utilisationFactor, requiredLifeH } = design;
  if (dynamicRatingN === undefined)
    return cited(unknown("support-life", "min", null, requiredLifeH, ["supports.fixed.dynamicRatingN"]), citations);
  const { lifeH } = ballScrewLife({ duty, leadMm, dynamicRatingN, loadFactor, reliabilityPercent, utilisationFactor });
  return cited(atLeast("support-life", lifeH, requiredLifeH), citations);
}

/** For a unit that the catalogue does not pair with the screw: its journal has to be cut from the shaft. */
export function boreLimit({ boreMm, citation }: SupportPart, screw: Screw): Limit[] {
  if (boreMm === null) return [];
  const limit = cited(atMost("support-bore", boreMm, screw.rootDiameterMm), [citation]);
  if (limit.status === "pass") return [limit];
  return [{ ...limit, status: boreMm < screw.nominalDiameterMm ? "warn" : "fail", message: "support-not-paired" }];
}
