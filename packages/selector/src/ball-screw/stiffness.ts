import { sizingTable } from "@raceway/catalog";
import {
  fixedShaftStiffnessNPerUm,
  neffNutStiffnessNPerUm,
  nutWithPlayStiffnessNPerUm,
  preloadedNutStiffnessNPerUm,
  screwStiffnessNPerUm,
  shaftStiffnessNPerUm,
  thermalGrowthMm,
  totalStiffnessNPerUm,
} from "@raceway/core";
import type { Worksheet } from "../reply/worksheet.ts";
import type { BallScrewResults } from "../schemas/ball-screw-reply.ts";
import { figureOf } from "../tables.ts";
import type { Design } from "./design.ts";
import type { Screw } from "./screw.ts";
import type { Sizing } from "./sizing.ts";

type PositioningResults = Pick<
  BallScrewResults,
  | "axialPlayMm"
  | "shaftStiffnessNPerUm"
  | "nutStiffnessNPerUm"
  | "supportStiffnessNPerUm"
  | "totalStiffnessNPerUm"
  | "thermalGrowthMm"
>;

/** With the nut where the shaft is softest. The root stands in for the contact diameter, whose angle is not printed. */
function shaftStiffness(
  { rootDiameterMm: contactDiameterMm }: Screw,
  { application }: Design,
  sheet: Worksheet,
): number {
  const spanMm = application.unsupportedLengthMm;
  if (application.mounting !== "fixed-fixed")
    return sheet.run("shaftStiffnessNPerUm", shaftStiffnessNPerUm, { contactDiameterMm, nutDistanceMm: spanMm });
  return sheet.run(
    "fixedShaftStiffnessNPerUm",
    fixedShaftStiffnessNPerUm,
    { contactDiameterMm, nutDistanceMm: spanMm / 2, bearingSpanMm: spanMm },
    "shaftStiffnessNPerUm",
  );
}

function nutStiffness(
  { part, maker, dynamicRatingN }: Screw,
  { loadFactor }: Design,
  { life }: Sizing,
  sheet: Worksheet,
): number | null {
  const tableStiffnessNPerUm = part.stiffnessNPerUm;
  if (!tableStiffnessNPerUm || !life || dynamicRatingN === null) return null;
  const gives = "nutStiffnessNPerUm";
  if (maker === "neff")
    return sheet.run("neffNutStiffnessNPerUm", neffNutStiffnessNPerUm, { tableStiffnessNPerUm }, gives);
  const nut = { tableStiffnessNPerUm, dynamicRatingN };
  if (life.preloadN > 0)
    return sheet.run(
      "preloadedNutStiffnessNPerUm",
      preloadedNutStiffnessNPerUm,
      { ...nut, preloadN: life.preloadN },
      gives,
    );
  // The load factor is a margin on life; it must not make the nut look stiffer.
  return sheet.run(
    "nutWithPlayStiffnessNPerUm",
    nutWithPlayStiffnessNPerUm,
    { ...nut, meanLoadN: life.meanLoadN / loadFactor },
    gives,
  );
}

function axialPlayMm({ nut }: Screw, { preloadPercent }: Design): number | null {
  if (preloadPercent > 0) return 0;
  if (!nut) return null;
  const byBall = sizingTable("rolled-axial-play").find(
    (row) => row.source === nut.source && row.process === nut.process && row.ballDiameterMm === nut.ballDiameterMm,
  );
  return nut.axialPlayMm ?? figureOf(byBall, "axialPlayMm") ?? null;
}

export function positioningResults(screw: Screw, design: Design, sizing: Sizing, sheet: Worksheet): PositioningResults {
  const { fixed } = sizing.supports;
  const shaft = shaftStiffness(screw, design, sheet);
  const nut = nutStiffness(screw, design, sizing, sheet);
  const unit = figureOf(fixed?.part, "stiffnessNPerUm");
  const support = fixed && unit !== undefined ? unit * fixed.quantity : null;
  if (nut === null || support === null) sheet.note("stiffness-partial");
  const screwOnly =
    nut === null
      ? shaft
      : sheet.run("screwStiffnessNPerUm", screwStiffnessNPerUm, {
          shaftStiffnessNPerUm: shaft,
          nutStiffnessNPerUm: nut,
        });
  const temperatureRiseK = sheet.given("temperatureRiseK", design.application.temperatureRiseK, 5);
  return {
    axialPlayMm: axialPlayMm(screw, design),
    shaftStiffnessNPerUm: shaft,
    nutStiffnessNPerUm: nut,
    supportStiffnessNPerUm: support,
    totalStiffnessNPerUm:
      support === null
        ? screwOnly
        : sheet.run("totalStiffnessNPerUm", totalStiffnessNPerUm, {
            screwStiffnessNPerUm: screwOnly,
            bearingStiffnessNPerUm: support,
          }),
    thermalGrowthMm: sheet.run("thermalGrowthMm", thermalGrowthMm, {
      temperatureRiseK,
      lengthMm: sizing.lengths.totalLengthMm,
    }),
  };
}
