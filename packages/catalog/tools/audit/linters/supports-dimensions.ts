import type { Part } from "../../../src/parts/part.ts";
import type { Audited, Hit, Linter } from "../linter.ts";
import { accessories, differ, figure, hitIf, inTopic, sizeIn } from "./supports-records.ts";

/** These take the size of their fixed partner, whose bore may be larger. */
const SIZED_AFTER_PARTNER = ["EF", "BF", "FF", "LF", "AF"];

/** Each runs from the smallest dimension to the largest. */
const ASCENDING = [
  ["boreMm", "outerDiameterMm", "flangeDiameterMm"],
  ["boreMm", "spigotDiameterMm", "boltCircleMm", "flangeDiameterMm"],
  ["boreMm", "shaftShoulderMm", "housingShoulderMm", "outerDiameterMm"],
  ["boltHoleMm", "counterboreMm"],
  ["boltSpacingMm", "widthMm"],
  ["centreHeightMm", "heightMm"],
  ["counterboreDepthMm", "heightMm"],
  ["driveJournalMm", "journalDiameterMm"],
  ["circlipGrooveDiameterMm", "floatingJournalMm"],
  ["circlipGrooveDiameterMm", "journalDiameterMm"],
  ["keywayLengthMm", "driveJournalLengthMm"],
];

function spells(record: Audited, key: string, size: number): Hit[] {
  const value = typeof record[key] === "string" ? sizeIn(record[key]) : figure(record, key);
  return hitIf(differ(value, size), record, key, `the name spells ${size}`);
}

function designationHits(part: Audited<Part>): Hit[] {
  const size = sizeIn(part.designation);
  if (part.family === "locknut") return spells(part, "locknutThread", size);
  if (part.family === "housing") return spells(part, "nominalDiameterMm", size);
  if (part.family === "support") return SIZED_AFTER_PARTNER.includes(part.series) ? [] : spells(part, "boreMm", size);

  const outerKey = part.series === "ZKLFA" ? "flangeDiameterMm" : "outerDiameterMm";
  const digits = part.designation.replace(/\..*|\D/g, "");
  const isWrong = Number(digits) !== Number(`${part.boreMm}${part[outerKey]}`);
  return hitIf(isWrong, part, "boreMm", `with ${outerKey} = ${part[outerKey]} it does not spell ${digits}`);
}

function orderHits(record: Audited): Hit[] {
  return ASCENDING.flatMap((chain) => {
    const keys = chain.filter((key) => typeof record[key] === "number");
    return keys.slice(1).flatMap((key, index) => {
      const smaller = keys[index] ?? key;
      return hitIf(figure(record, key) <= figure(record, smaller), record, key, `not above ${smaller}`);
    });
  });
}

function centringHits(part: Audited): Hit[] {
  // SFA and SLA call the side across the shaft L; the other pillow blocks call it B.
  const across = figure(part, part.series === "SFA" || part.series === "SLA" ? "lengthMm" : "widthMm");
  return hitIf(differ(figure(part, "centreOffsetMm"), across / 2), part, "centreOffsetMm", `not half of ${across}`);
}

export const linters: Linter[] = [
  {
    id: "accessory-designation",
    run: (data) => [
      ...accessories(data).flatMap(designationHits),
      ...inTopic(data, "shaft-ends").flatMap((end) =>
        ["journalDiameterMm", "locknutThread"].flatMap((key) => spells(end, key, figure(end, "shaftEndSize"))),
      ),
    ],
  },
  {
    id: "accessory-geometry",
    run: (data) => [
      ...[...accessories(data), ...inTopic(data, "shaft-ends"), ...inTopic(data, "generic-shaft-ends")].flatMap(
        orderHits,
      ),
      ...accessories(data).flatMap(centringHits),
    ],
  },
];
