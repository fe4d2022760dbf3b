import type { Finding } from "@raceway/rules";
import { isListed } from "../reply/bill.ts";
import type { Axis, SelectorOptions } from "../reply/types.ts";
import type { Worksheet } from "../reply/worksheet.ts";
import { coverFor, housingFor } from "./accessories.ts";
import type { Design } from "./design.ts";
import { lubricationOf } from "./lubrication.ts";
import type { Screw } from "./screw.ts";
import type { Sizing } from "./sizing.ts";
import { hasFloatingEnd } from "./supports/choose.ts";

/** Whether the total length lacks a shaft end. */
export function lacksEnds(design: Design, { supports: { fixed, floating }, lengths }: Sizing): boolean {
  const ends = hasFloatingEnd(design) ? [fixed, floating] : [fixed];
  return !lengths.readyMade && ends.some((end) => !end?.shaftEnd?.lengthMm);
}

function explainChoices(screw: Screw, design: Design, sizing: Sizing, sheet: Worksheet): void {
  const { fixed, floating } = sizing.supports;
  const citations = screw.nut ? [screw.nut.citation] : [];
  if (design.strokeMm === undefined) sheet.assume("strokeMm", sizing.strokeMm);
  if (sizing.accuracy && !design.application.accuracyClass) sheet.assume("accuracyClass", sizing.accuracy.chosen.class);
  if (fixed && !design.supports.fixed) sheet.assume("supports.fixed", fixed.part.designation);
  if (floating && !design.supports.floating) sheet.assume("supports.floating", floating.part.designation);
  if (screw.nut?.threadHand === "left") sheet.note("left-hand", citations);
  if (screw.rotating) sheet.note("rotating-nut", citations);
  else if (!fixed) sheet.note("no-catalogue-support");
  if (isListed(fixed?.part) && fixed.part.bearingArrangement === "DFD")
    sheet.note("support-one-way", [fixed.part.citation], fixed.part.designation);
  if (lacksEnds(design, sizing)) sheet.note("ends-not-counted");
  if (screw.nut && !sizing.limits.some(({ id }) => id === "max-length")) sheet.note("no-max-length");
}

export function axisOf(
  screw: Screw,
  design: Design,
  sizing: Sizing,
  findings: readonly Finding[],
  sheet: Worksheet,
  { makers }: SelectorOptions,
): Axis {
  explainChoices(screw, design, sizing, sheet);
  const chosen = sizing.accuracy?.chosen;
  // Another maker's cover is offered only to those who want a cover.
  const cover = coverFor(screw, sizing.strokeMm);
  const offered =
    cover &&
    (cover.maker === screw.maker ||
      (design.installation.cover === "telescopic" && (makers?.includes(cover.maker) ?? true)));
  return {
    fixedSupport: sizing.supports.fixed,
    floatingSupport: sizing.supports.floating,
    housing: housingFor(screw),
    cover: offered ? cover : null,
    accuracy: chosen
      ? { class: chosen.class, variation300Um: chosen.variation300Um, citations: chosen.citations }
      : null,
    lubrication: lubricationOf(findings, design, sheet),
  };
}
