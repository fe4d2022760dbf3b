import { disagreements, type TableRecord } from "@raceway/catalog";
import type { Lang } from "@raceway/core";
import type { Statement } from "../../answer/compose.ts";
import { formatNumber } from "../../answer/numbers.ts";
import type { Facts } from "../read/facts.ts";
import { editionName, hasCell, labelOf, valueText } from "../say/cells.ts";
import { groupBy, stateErrata, stateFigures } from "../say/figures.ts";
import { say } from "../say/phrases.ts";
import { VALUE_NAMES } from "../say/value-names.ts";
import { type TableMatch, titleOf } from "./choose.ts";
import { HINTS } from "./hints.ts";
import { bandsOf, measuredBy } from "./rows.ts";
import { BANDS, type Band, type Topic } from "./topics.ts";

/** A table with no more result columns than this is given whole: its figures belong together. */
const FEW_RESULTS = 7;
/** Conditions that are plain without their label. */
const BARE =
  /^(?:designation|ringModel|ringSeries|nutSeries|boltSize|grease|otherGrease|shaftEnd|shaftEndType|standard|accuracyClass|clearance|grade)$/;
const UNIT_BY_MEASURE: Record<string, string> = { preloadTorqueNm: " N·m", ratio: "" };

export function conditionText(key: string, value: unknown, lang: Lang): string {
  if (VALUE_NAMES[key] || BARE.test(key)) return valueText(key, value, lang).replace(/(?<=^[A-Z]{2}[A-Z -]*) /g, "/");
  const unit = typeof value === "number" && /^(?:size|usefulTravelMm)$/.test(key) ? " mm" : "";
  return `${labelOf(key, lang)} ${valueText(key, value, lang).replace(/(?<=^P\w+) /, "/")}${unit}`;
}

function bandText(record: TableRecord, band: Band, lang: Lang): string {
  const [low, high] = [band.low, band.high].map((key) =>
    typeof record[key] === "number" ? formatNumber(record[key], lang) : undefined,
  );
  const measure = measuredBy(record, band);
  const bounds = band.includesLow
    ? [say("range", lang, low ?? "", high ?? "")]
    : [low && say("over", lang, low), high && say("upTo", lang, high)];
  return `${labelOf(measure, lang)} ${bounds.filter(Boolean).join(" ")}${UNIT_BY_MEASURE[measure] ?? " mm"}`;
}

function conditionsOf({ conditions }: Topic, record: TableRecord, lang: Lang): string[] {
  const spoken = conditions.filter(
    (key) =>
      record[key] != null &&
      !(key === "grade" && record[key] === "standard") &&
      !(key === "ringSeries" && record.ringModel),
  );
  return [
    ...spoken.map((key) => conditionText(key, record[key], lang)),
    ...bandsOf(record).map((band) => bandText(record, band, lang)),
  ];
}

export function resultKeys({ topic, asked, rows }: Pick<TableMatch, "topic" | "asked" | "rows">): string[] {
  if (topic.name === "support-pairings") return topic.results.filter((key) => /Support$|Ends$|^min/.test(key));
  const isTelling = (key: string): boolean => rows.some((row) => row[key] != null && row[key] !== false);
  if (topic.results.length <= FEW_RESULTS || asked.length === 0)
    return topic.results.filter((key) => asked.includes(key) || isTelling(key));
  const partners = asked.map((key) => key.replace(/^m(?:in|ax)/, (end) => (end === "min" ? "max" : "min")));
  return topic.results.filter((key) => asked.includes(key) || partners.includes(key));
}

/** The distinct cases among the rows, each with its records in every edition. */
export function casesOf(topic: Topic, rows: TableRecord[], keys: string[]): TableRecord[][] {
  const printed = rows.filter((row) => keys.some((key) => hasCell(row, key) && row[key] !== false));
  const picking = [...topic.conditions, "bandOf", ...BANDS.flatMap(({ low, high }) => [low, high])];
  const same = (row: TableRecord): string =>
    [
      row.maker,
      row.fixedSupport,
      row.lubricantProduct,
      row.viscosityGrade,
      row.motorPowers,
      ...picking.map((key) => row[key]),
    ].join();
  return groupBy(printed, same);
}

/** The conditions on which these rows still differ. */
export function openConditions(topic: Topic, rows: TableRecord[], applied: Facts): string[] {
  const banded = rows.flatMap((row) => bandsOf(row).map((band) => measuredBy(row, band)));
  const varying = topic.conditions.filter((key) => new Set(rows.map((row) => row[key] ?? null)).size > 1);
  return [...new Set([...banded, ...varying])].filter((key) => !applied[key]);
}

/** Leaves out remarks on how the table was read, and those about a size that is not shown. */
function bearsOn(remark: string, rows: TableRecord[]): boolean {
  const size = /\bsize (\d+)/i.exec(remark)?.[1];
  if (size)
    return rows.some((row) => Object.values(row).some((cell) => typeof cell === "string" && cell.endsWith(size)));
  return !/\bscan\b|footer|text does not|empty cells|drawing number|headings/i.test(remark);
}

/** What editions print outside the table about the same figure. */
export function stateElsewhere({ topic, applied, asked }: TableMatch, lang: Lang): Statement[] {
  const id = HINTS[topic.name]?.disagreement?.(applied, asked);
  return disagreements().flatMap((entry) => {
    if (entry.id !== id) return [];
    const values = entry.values.map(
      ({ value, unit, citation }, at) =>
        `${[value, unit].join(" ").trim()} (${editionName(citation.source, lang)}) [${at + 1}]`,
    );
    return [
      {
        text: `${entry.subject[lang]}: ${values.join(" / ")}.`,
        citations: entry.values.map(({ citation }) => citation),
        optional: true,
      },
    ];
  });
}

export function stateRows(
  topic: Topic,
  cases: TableRecord[][],
  keys: string[],
  lang: Lang,
  subject?: string,
): Statement[] {
  const rows = cases.flat();
  const conditions = cases.map(([row]) => conditionsOf(topic, row as TableRecord, lang));
  const shared = (conditions[0] ?? []).filter((text) => conditions.every((each) => each.includes(text)));
  const titles = [...new Set(rows.map((row) => titleOf(topic, row)?.[lang] ?? ""))];
  const title =
    titles.length === 1
      ? titles[0]
      : titles.every((each) => each.split(/[,:]/)[0] === titles[0]?.split(/[,:]/)[0])
        ? titles[0]?.split(/[,:]/)[0]
        : "";
  const makers = new Set(rows.map(({ maker }) => maker.toUpperCase()));
  const lead = [subject, makers.size === 1 && [...makers][0], title].filter(Boolean).join(" · ");
  const seriesNames = ["ringSeries", "nutSeries", "ringModel"].map((key) => conditionText(key, rows[0]?.[key], lang));
  const brief = shared.filter(
    (text) =>
      !(seriesNames.includes(text) && (subject || text !== seriesNames[2])) &&
      !lead.toLowerCase().includes(text.toLowerCase().replace(/[oa]$/, "")),
  );
  const heading = `${lead}${brief.length > 0 ? ` (${brief.join(", ")})` : ""}:`;
  const alike = groupBy(
    cases.map((records, at) => ({
      records,
      own: [
        makers.size > 1 && records[0]?.maker.toUpperCase(),
        ...(conditions[at] ?? []).filter((text) => !shared.includes(text)),
      ]
        .filter(Boolean)
        .join(", "),
    })),
    ({ records }) => JSON.stringify([...new Set(records.map((record) => String(keys.map((key) => record[key]))))]),
  );
  const figures = alike.flatMap((same) => {
    const records = groupBy(
      same.flatMap((each) => each.records),
      (record) => `${record.table}${keys.map((key) => record[key])}`,
    ).map(([record]) => record as TableRecord);
    const labels = same.flatMap(({ own }) => own || []);
    // An edition that does not split the table as the others do is named instead.
    const needsEdition = labels.length === 0 && conditions.some((each) => each.length > shared.length);
    return (
      stateFigures(
        needsEdition ? editionName(records[0]?.source ?? "", lang) : labels.join(" | "),
        records,
        keys,
        lang,
      ) ?? []
    );
  });
  const remarks = topic.tables
    .filter(({ id }) => rows.some(({ table }) => table === id))
    .flatMap((table) => table.remarks.filter(({ en }) => bearsOn(en, rows)).map((remark) => remark[lang]));
  return [
    ...(heading === ":" ? [] : [{ text: heading }]),
    ...figures,
    ...(figures.some(({ editionsDiffer }) => editionsDiffer)
      ? [{ text: say("editionsDiffer", lang), optional: true }]
      : []),
    ...stateErrata(rows, keys, lang),
    ...[...new Set(remarks)].slice(0, 2).map((text) => ({ text, optional: true })),
  ];
}
