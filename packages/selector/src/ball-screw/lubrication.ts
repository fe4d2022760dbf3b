import type { Finding } from "@raceway/rules";
import type { Worksheet } from "../reply/worksheet.ts";
import type { Lubrication } from "../schemas/ball-screw-reply.ts";
import { figureOf } from "../tables.ts";
import type { Design } from "./design.ts";

/** Read off the findings, so that the axis, the review and the installation sheet cannot differ. */
export function lubricationOf(
  findings: readonly Finding[],
  { installation, duty }: Design,
  sheet: Worksheet,
): Lubrication | null {
  const lubricant = sheet.given("installation.lubricant", installation.lubricant, "grease");
  const oil = lubricant === "oil";
  const [amount, interval] = (oil ? ["oil-amount", "oil-interval"] : ["grease-amount", "grease-interval"]).map((id) =>
    findings.find(({ rule, distributor }) => rule === id && !distributor),
  );
  const firstAmount = figureOf(amount?.values, oil ? "firstDoseCm3" : "firstDoseG") ?? null;
  const intervalKm = figureOf(interval?.values, "intervalKm") ?? null;
  const travelKmPerH = duty.meanSpeedMmS * 3.6e-3;
  const hours = intervalKm !== null && travelKmPerH > 0 ? intervalKm / travelKmPerH : undefined;
  const intervalH = oil ? figureOf(interval?.values, "maximumH") : hours;
  if (firstAmount === null) sheet.note("no-lubricant-amount");
  if (firstAmount === null && intervalKm === null && intervalH === undefined) return null;
  return {
    lubricant,
    unit: oil ? "cm³" : "g",
    firstAmount,
    firstDoses: figureOf(amount?.values, "doses") ?? null,
    repeatAmount: figureOf(amount?.values, oil ? "repeatCm3" : "repeatG") ?? null,
    intervalKm,
    intervalH: intervalH !== undefined && intervalH < Infinity ? intervalH : null,
    citations: [...new Set([...(amount?.citations ?? []), ...(interval?.citations ?? [])])],
  };
}
