import type { Part } from "../../../src/parts/part.ts";
import type { AuditData, Audited, Hit, Linter } from "../linter.ts";
import { accessories, figure, hitIf } from "./supports-records.ts";

const TRENDING_KEYS = [
  "dynamicRatingN",
  "staticRatingN",
  "permissibleAxialN",
  "maxSpeedRpm",
  "stiffnessNPerUm",
  "bearingPreloadN",
  "startingTorqueNm",
  "frictionTorqueNm",
  "locknutTorqueNm",
  "setScrewTorqueNm",
  "massKg",
];

/** A heavy bearing among light ones stands out about threefold; a slipped decimal point, tenfold. */
const MAX_STEP = 4;

function rangeOf(part: Audited<Part>, data: AuditData): Audited<Part>[] {
  const traits = ["source", "series", "bearingSeal", "bearingArrangement"];
  return accessories(data)
    .filter((other) => traits.every((trait) => other[trait] === part[trait]))
    .sort((first, second) => figure(first, "boreMm") - figure(second, "boreMm"));
}

function neighbourHits(part: Audited<Part>, data: AuditData): Hit[] {
  const range = rangeOf(part, data);
  const index = range.indexOf(part);
  const neighbours = [range[index - 1], range[index + 1]].filter((other) => other !== undefined);
  return TRENDING_KEYS.flatMap((key) => {
    const value = figure(part, key);
    const beside = neighbours.map((other) => figure(other, key)).filter(Number.isFinite);
    const isFar = beside.some((other) => value > other * MAX_STEP || value < other / MAX_STEP);
    return hitIf(isFar, part, key, `its neighbours have ${beside.join(" and ")}`);
  });
}

function orderHits(part: Audited<Part>): Hit[] {
  const staticN = figure(part, "staticRatingN");
  const permissibleN = figure(part, "permissibleAxialN");
  return [
    ...hitIf(staticN < figure(part, "dynamicRatingN"), part, "staticRatingN", "below the dynamic rating"),
    ...hitIf(permissibleN > staticN, part, "permissibleAxialN", "above the static rating"),
    ...hitIf(figure(part, "bearingPreloadN") > permissibleN, part, "bearingPreloadN", "above the permissible load"),
    ...hitIf(
      figure(part, "setScrewTorqueNm") > figure(part, "locknutTorqueNm"),
      part,
      "setScrewTorqueNm",
      "above the locknut's own torque",
    ),
  ];
}

export const linters: Linter[] = [
  { id: "accessory-neighbours", run: (data) => accessories(data).flatMap((part) => neighbourHits(part, data)) },
  { id: "accessory-rating-order", run: (data) => accessories(data).flatMap(orderHits) },
];
