import { designationKey } from "../../../src/parts/designation.ts";
import type { Part } from "../../../src/parts/part.ts";
import type { AuditData, Audited, Hit, Linter } from "../linter.ts";
import { accessories, figure, hitIf, inTopic } from "./supports-records.ts";

/** Bookkeeping, and the undercut, which one edition names by drawing number and the other by its size. */
const NOT_COMPARED = ["id", "subject", "table", "source", "undercut"];

/** One edition measures these with the drive journal and the other without. */
const FIXED_END_LENGTHS = ["L8", "L9", "L11", "L12", "L13", "LC"].map((symbol) => `dimension${symbol}Mm`);

function differingKeys(first: Audited, second: Audited): string[] {
  return Object.keys(first).filter(
    (key) =>
      !NOT_COMPARED.includes(key) &&
      [first[key], second[key]].every((value) => typeof value === "number" || typeof value === "string") &&
      first[key] !== second[key],
  );
}

/** Whether a disagreement shows users this part's value, as its edition prints it. */
function isPublished(part: Audited<Part>, key: string, { disagreements }: AuditData): boolean {
  return disagreements.some(
    ({ parts, column, values }) =>
      column === key &&
      parts?.includes(part.designation) &&
      values.some(({ value, citation }) => value === part[key] && citation.source === part.source),
  );
}

function partHits(data: AuditData): Hit[] {
  const parts = accessories(data);
  const names = parts.map(({ designation }) => designationKey(designation));
  return parts.flatMap((part, index) =>
    parts
      .filter((_, otherIndex) => otherIndex < index && names[otherIndex] === names[index])
      .flatMap((other) =>
        differingKeys(part, other).flatMap((key) => {
          const isKnown = isPublished(part, key, data) && isPublished(other, key, data);
          return hitIf(!isKnown, part, key, `${other.source} has ${other[key]}`);
        }),
      ),
  );
}

function withDriveJournal(end: Audited): Audited {
  if (end.lengthsIncludeDriveJournal) return end;
  const lengths = FIXED_END_LENGTHS.filter((key) => typeof end[key] === "number").map((key) => [
    key,
    figure(end, key) + figure(end, "driveJournalLengthMm"),
  ]);
  return { ...end, ...Object.fromEntries(lengths) };
}

function shaftEndHits(data: AuditData): Hit[] {
  const ends = inTopic(data, "shaft-ends").map(withDriveJournal);
  return ends.flatMap((end, index) =>
    ends
      .slice(0, index)
      .filter((other) => other.shaftEndSeries === end.shaftEndSeries && other.shaftEndSize === end.shaftEndSize)
      .flatMap((other) =>
        differingKeys(end, other).flatMap((key) =>
          hitIf(key !== "shaftEnd", end, key, `${other.source} has ${other[key]}`),
        ),
      ),
  );
}

export const linters: Linter[] = [
  { id: "accessory-editions", run: partHits },
  { id: "shaft-end-editions", run: shaftEndHits },
];
