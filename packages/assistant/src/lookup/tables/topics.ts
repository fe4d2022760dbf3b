import type { TableRecord } from "@raceway/catalog";
import { columnDictionary, type Table, tables } from "@raceway/catalog/tables";
import { once } from "../../language/once.ts";
import { WORDED_CONDITIONS } from "../read/conditions.ts";
import { groupBy } from "../say/figures.ts";

/** The reference tables that share their columns, across editions and makers. */
export interface Topic {
  name: string;
  tables: Table[];
  records: TableRecord[];
  /** The columns that pick a row. */
  conditions: string[];
  /** The columns that a row then gives. */
  results: string[];
}

export interface Band {
  low: string;
  high: string;
  /** What it measures, where the row does not say. */
  of?: string;
  includesLow?: boolean;
}

export const BANDS: Band[] = [
  { low: "overMm", high: "upToMm" },
  { low: "overTorqueNm", high: "upToTorqueNm", of: "preloadTorqueNm" },
  { low: "overRatio", high: "upToRatio", of: "ratio" },
  { low: "minJournalMm", high: "maxJournalMm", of: "journalDiameterMm", includesLow: true },
];

const CONDITIONS = new Set([
  ...WORDED_CONDITIONS,
  ...`designation ringSeries ringModel grade ringClasses clearance widthSymbol nutSeries nominalDiameterMm screwDiameters leadMm
  circuits sizeSuffix ballDiameterMm accuracyClass standard threadCase boltSize grease otherGrease seal adapter greaseGun
  reliabilityPercent screwSpeedRpm shaftEnd shaftEndType machineAxis bearingArrangement cartridgeG orderCodeForm`.split(
    /\s+/,
  ),
]);
/** They help to pick rows, and would only repeat what an answer already says. */
export const UNSPOKEN = new Set([
  ...BANDS.flatMap(({ low, high }) => [low, high]),
  ..."bandOf series lubricationSize shaftEndSeries shaftEndSize lengthsIncludeDriveJournal".split(" "),
]);
/** Where a topic turns the usual roles round. */
const RESULTS_IN: Record<string, string[]> = {
  "nut-forms": ["nutArrangement"],
  "grease-articles": ["lubricantDuty"],
  "shaft-end-types": ["supportRole"],
};

export const topics = once((): Topic[] =>
  groupBy(
    tables().filter(({ family }) => !family),
    ({ topic }) => topic,
  ).map((members) => {
    const name = members[0]?.topic ?? "";
    const records = members.flatMap((table) => table.records);
    const keys = [...new Set(records.flatMap(Object.keys))].filter(
      (key) => columnDictionary()[key] && !UNSPOKEN.has(key),
    );
    const isCondition = (key: string): boolean => CONDITIONS.has(key) && !RESULTS_IN[name]?.includes(key);
    return {
      name,
      tables: members,
      records,
      conditions: keys.filter(isCondition),
      results: keys.filter((key) => !isCondition(key)),
    };
  }),
);
