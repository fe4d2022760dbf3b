import type { TableRecord } from "@raceway/catalog";
import { type Facts, type FactValue, holds } from "../read/facts.ts";
import { BANDS, type Band, type Topic } from "./topics.ts";

export interface Selection {
  rows: TableRecord[];
  /** The facts that ruled a row out, as the rows read them. */
  applied: Facts;
  usedLoose: boolean;
}

/** The conditions that a number with no name may be, likeliest first. */
const SIZE_CONDITIONS = [
  "nominalDiameterMm",
  "screwDiameters",
  "ballDiameterMm",
  "screwSpeedRpm",
  "reliabilityPercent",
];
/** Facts that pick rows although their columns are also answers. */
const ALSO_PICKING =
  "fixedSupport floatingSupport shaftEndSeries shaftEndSize journalDiameterMm bearingSeries bandOf source".split(" ");
const MAX_SCREW_DIAMETER_MM = 200;
const DIAMETERS = /(?:Diameter|bore)Mm$/;

export const bandsOf = (record: TableRecord): Band[] =>
  BANDS.filter(({ low, high }) => record[low] != null || record[high] != null);

export const measuredBy = (record: TableRecord, band: Band): string => band.of ?? String(record.bandOf ?? "size");

function inBand(record: TableRecord, { low, high, includesLow }: Band, size: FactValue): boolean {
  const [from, to] = [
    Number(record[low] ?? Number.NEGATIVE_INFINITY),
    Number(record[high] ?? Number.POSITIVE_INFINITY),
  ];
  return (includesLow ? Number(size) >= from : Number(size) > from) && Number(size) <= to;
}

function matches(record: TableRecord, key: string, value: FactValue): boolean {
  const cell = record[key];
  if (key === "nutSeries")
    return String(cell)
      .split(/[ -]/)
      .some((series) => String(value).replace(/DIN$|(?<=RSI)T$/, "") === series);
  // A support is picked by its name or by its series alone.
  if (key.endsWith("Support"))
    return /\d/.test(String(value)) ? cell === value : String(cell).startsWith(String(value));
  return holds(cell, value);
}

const bandedBy = ({ records }: Topic): string[] => [
  ...new Set(records.flatMap((record) => bandsOf(record).map((band) => measuredBy(record, band)))),
];

/** Every fact by which a topic's rows can be picked. */
export const conditionKeys = (topic: Topic): string[] => [
  ...topic.conditions,
  ...bandedBy(topic),
  ...ALSO_PICKING.filter((key) => topic.records.some((record) => record[key] !== undefined)),
];

/** Lets a table read "diameter 40" or a bare 40 as the size that its rows go by. */
function adapt(topic: Topic, stated: Facts, loose: number[]): { facts: Facts; usedLoose: boolean } {
  const facts: Facts = { ...stated };
  const sizes = [...SIZE_CONDITIONS.filter((key) => topic.conditions.includes(key)).slice(0, 1), ...bandedBy(topic)];
  if (facts.lengthMm) facts.usefulTravelMm ??= facts.lengthMm;
  if (facts.nominalDiameterMm) facts.screwDiameters = facts.nominalDiameterMm;
  if (sizes.includes("size")) facts.size = facts.boreMm ?? facts.outerDiameterMm ?? [];
  if (facts.size?.length === 0) delete facts.size;
  if (sizes.some((key) => facts[key])) return { facts, usedLoose: false };
  const diameter = facts.nominalDiameterMm ?? (sizes.includes("nominalDiameterMm") ? facts.outerDiameterMm : undefined);
  for (const key of sizes) {
    // A travel is the largest number that such a question holds.
    const bare =
      key === "usefulTravelMm"
        ? loose
            .filter((size) => size > 125)
            .sort((a, b) => b - a)
            .slice(0, 1)
        : loose.filter((size) => size <= MAX_SCREW_DIAMETER_MM || !/nominal|screwDiam/.test(key));
    const value =
      (DIAMETERS.test(key) || key === "size" ? diameter : undefined) ??
      (key === "ratio" && sizes.length > 1 ? [] : bare);
    if (value.length > 0 && !(key === "ballDiameterMm" && Number(value[0]) > 13)) facts[key] = value;
  }
  return {
    facts,
    usedLoose: loose.length > 0 && sizes.some((key) => facts[key]?.some((value) => loose.includes(Number(value)))),
  };
}

/** The rows that meet every fact on which they depend. A row with no such cell holds in any case. */
export function selectRows(topic: Topic, records: TableRecord[], stated: Facts, loose: number[]): Selection {
  const { facts, usedLoose } = adapt(topic, stated, loose);
  const applied: Facts = {};
  let rows = records;
  const keep = (key: string, test: (record: TableRecord, value: FactValue) => boolean | undefined): void => {
    const values = facts[key];
    if (!values) return;
    const passes = (record: TableRecord): boolean => values.some((value) => test(record, value) ?? true);
    if (records.every(passes)) return;
    rows = rows.filter(passes);
    applied[key] = values;
  };
  for (const key of Object.keys(facts)) {
    if (topic.conditions.includes(key) || ALSO_PICKING.includes(key)) {
      keep(key, (record, value) =>
        record[key] === undefined || (record[key] === null && !key.endsWith("Support"))
          ? undefined
          : matches(record, key, value),
      );
    }
    if (records.some((record) => bandsOf(record).length > 0)) {
      keep(key, (record, value) => {
        const band = bandsOf(record).find((each) => measuredBy(record, each) === key);
        return band && inBand(record, band, value);
      });
    }
  }
  // Once a size has picked rows, those that go by a size which nobody gave are beside the point.
  const sized = rows.filter(
    (record) =>
      bandsOf(record).every((band) => facts[measuredBy(record, band)]) && (!record.ringModel || facts.ringModel),
  );
  const isSized = Object.keys(applied).some((key) => key.endsWith("Mm"));
  return {
    rows: isSized && (sized.length > 0 || !facts.ringSeries) && !facts.toleranceFeature ? sized : rows,
    applied,
    usedLoose,
  };
}
