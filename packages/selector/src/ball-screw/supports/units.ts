import { type Part, sizingTable } from "@raceway/catalog";
import type { Citation } from "@raceway/core";
import { cached } from "../../cached.ts";
import type { AxisSupport } from "../../reply/types.ts";
import type { OwnSupport } from "../../schemas/ball-screw-application.ts";
import { figureOf, ofEdition } from "../../tables.ts";

export interface SupportPart extends Part {
  supportRole: "fixed" | "floating";
  boreMm: number | null;
  bearingArrangement?: string;
}

/** What a thrust bearing is checked by. */
export interface Ratings extends OwnSupport {
  citations: Citation[];
  speedCitations: Citation[];
}

export function supportParts(): readonly SupportPart[] {
  return sizingTable<SupportPart>("supports");
}

export function supportNamed(designation: string | null | undefined, edition: string): SupportPart | undefined {
  return ofEdition(
    supportParts().filter((part) => part.designation === designation),
    edition,
  )[0];
}

/** A unit's record cites its table of dimensions; its ratings are in another table of the same section. */
function sectionOf({ citation: { item: _dimensions, ...section } }: Part): Citation {
  return section;
}

export const ratingsOf: (part: SupportPart) => Ratings = /* @__PURE__ */ cached((part) => {
  // WBK units print no speed, but the BSB bearing inside them does.
  const bearing =
    part.series === "WBK"
      ? sizingTable<Part>("bearings").find((each) => each.series === "BSB" && each.boreMm === part.boreMm)
      : undefined;
  return {
    permissibleAxialN: figureOf(part, "permissibleAxialN"),
    dynamicRatingN: part.dynamicRatingN ?? undefined,
    staticRatingN: part.staticRatingN ?? undefined,
    maxSpeedRpm: figureOf(bearing ?? part, "maxSpeedRpm"),
    citations: [sectionOf(part)],
    speedCitations: [sectionOf(bearing ?? part)],
  };
});

/** A DFD unit has two bearings one way and one the other: under a reversing load it is rated as the DF of its size. */
export const reversingRatingsOf: (part: SupportPart) => Ratings = /* @__PURE__ */ cached((part) =>
  ratingsOf((part.bearingArrangement === "DFD" && supportNamed(part.designation.slice(0, -1), part.source)) || part),
);

interface EndType {
  shaftEndSeries: string;
  shaftEndType: string;
  supportRole: string;
  lengthSymbol: string;
}

interface EndSize {
  shaftEndSeries: string;
  shaftEndSize: number;
  lengthsIncludeDriveJournal: boolean;
}

/** The first of a printed list such as "E9-25 / E91-25", with its length from the thread to the tip. */
export function shaftEndOf(printed: string, edition: string): AxisSupport["shaftEnd"] {
  const types = ofEdition(sizingTable<EndType>("shaft-end-types"), edition);
  for (const designation of printed.split(" / ")) {
    const [name, size] = designation.split("-");
    const type = types.find(({ shaftEndType }) => shaftEndType === name);
    if (!type) continue;
    const row = ofEdition(sizingTable<EndSize>("shaft-ends"), edition).find(
      (each) => each.shaftEndSeries === type.shaftEndSeries && each.shaftEndSize === Number(size),
    );
    const seatMm = figureOf(row, `dimension${type.lengthSymbol}Mm`);
    const journalMm =
      type.supportRole === "fixed" && !row?.lengthsIncludeDriveJournal ? figureOf(row, "driveJournalLengthMm") : 0;
    return {
      designation,
      lengthMm: seatMm === undefined || journalMm === undefined ? null : seatMm + journalMm,
      citations: [(row ?? type).citation],
    };
  }
  return null;
}
