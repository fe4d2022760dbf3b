import type { Audited, Hit, Linter } from "../linter.ts";
import { groupedBy, neighbours, numberIn } from "./reference-runs.ts";

const BANDS: [over: string, upTo: string][] = [
  ["overMm", "upToMm"],
  ["overRatio", "upToRatio"],
  ["overTorqueNm", "upToTorqueNm"],
];

/** What tells apart the series of figures that one printed table holds, besides the class. */
const CONDITIONS: string[] =
  "table toleranceFeature ringSeries measuredRing clearance widthSymbol threadCase standard".split(" ");

/** Figures whose size does not fall as the part grows or its class gets coarser. */
const TOLERANCES: string[] =
  "epUm vupUm v300pUm v2piUm toleranceUm radialRunoutUm axialRunoutUm lowerDeviationUm minClearanceUm maxClearanceUm".split(
    " ",
  );

const FINEST_FIRST: string[] = "USP P2 PE2 P4 PE4 P5 PE5 P6 PE6 0 T0 T1 T2 T3 T4 T5 T7 T10 5 10 25 50".split(" ");

function classOf(record: Audited): string | undefined {
  const classes = record.accuracyClass ?? record.ringClasses;
  return typeof classes === "string" ? classes.split(" ")[0] : undefined;
}

function conditionsOf(record: Audited): unknown[] {
  return CONDITIONS.map((key) => record[key]);
}

/** One printed column at a time, smallest size first. */
function columns(records: Audited[]): Audited[][] {
  return groupedBy(records, (record) => [...conditionsOf(record), classOf(record)]);
}

function falls(run: Audited[], keys: string[]): Hit[] {
  return keys.flatMap((key) =>
    neighbours(run.filter((record) => numberIn(record, key) !== undefined))
      .filter(([previous, next]) => Math.abs(Number(next[key])) < Math.abs(Number(previous[key])))
      .map(([previous, next]) => ({
        subject: next.subject,
        message: `${key} falls from ${previous[key]} to ${next[key]} (${classOf(next) ?? next.clearance ?? "any class"})`,
      })),
  );
}

const bands: Linter = {
  id: "bands-contiguous",
  run: ({ records }) =>
    BANDS.flatMap(([over, upTo]) =>
      columns(records.filter((record) => over in record && upTo in record)).flatMap((run) =>
        run.flatMap((band, index): Hit[] => {
          const previous = run[index - 1];
          const empty = (numberIn(band, over) ?? -Infinity) >= (numberIn(band, upTo) ?? Infinity);
          if (!empty && (!previous || previous[upTo] === band[over])) return [];
          return [
            { subject: band.subject, message: `${band[over]} to ${band[upTo]} is empty or leaves a gap or overlap` },
          ];
        }),
      ),
    ),
};

const bySize: Linter = {
  id: "tolerance-by-size",
  run: ({ records }) => columns(records.filter((record) => !record.family)).flatMap((run) => falls(run, TOLERANCES)),
};

const byClass: Linter = {
  id: "tolerance-by-class",
  run({ records }) {
    const rank = (record: Audited): number => FINEST_FIRST.indexOf(classOf(record) ?? "");
    return groupedBy(
      records.filter((record) => !record.family && rank(record) >= 0),
      (record) => [
        ...conditionsOf(record),
        record.ringModel,
        record.nominalDiameterMm,
        ...BANDS.map(([over]) => record[over]),
      ],
    ).flatMap((row) =>
      falls(
        row.sort((one, other) => rank(one) - rank(other)),
        [...TOLERANCES, "torqueVariationPercent", "maxShaftLengthMm"],
      ),
    );
  },
};

export const linters: Linter[] = [bands, bySize, byClass];
