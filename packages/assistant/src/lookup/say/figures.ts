import type { TableRecord } from "@raceway/catalog";
import type { Citation, Lang } from "@raceway/core";
import type { Statement } from "../../answer/compose.ts";
import { byEdition, cellText, editionName, hasCell, labelOf, rangeText, valueText } from "./cells.ts";
import { say } from "./phrases.ts";

const MAX_MARKS = 4;

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  return [...groups.values()];
}

/** minClearanceUm with maxClearanceUm reads better as one range. */
function rangeOf(key: string, keys: string[]): [string, string] | undefined {
  const name = /^m(?:in|ax)([A-Z].*)/.exec(key)?.[1];
  return name && keys.includes(`min${name}`) && keys.includes(`max${name}`) ? [`min${name}`, `max${name}`] : undefined;
}

const rangeLabel = (key: string, lang: Lang): string =>
  labelOf(key, lang).replace(/^(?:minimum|smallest) | m[ií]nim[oa]\b| (?:menor|minore)$|, (?:from|desde|da)$/, "");

export interface Figures extends Statement {
  editionsDiffer: boolean;
}

/** One row's cells across the editions that print it: once where they agree, each with its edition where not. */
export function stateFigures(
  heading: string,
  editions: TableRecord[],
  keys: string[],
  lang: Lang,
): Figures | undefined {
  const records = editions.toSorted(byEdition);
  const citations: Citation[] = [];
  const marks = (cited: TableRecord[]): string =>
    cited
      .slice(0, MAX_MARKS)
      .map(({ citation }) => `[${citations.indexOf(citation) + 1 || citations.push(citation)}]`)
      .join(" ");
  const columns = keys.flatMap((key) => {
    const range = rangeOf(key, keys);
    if (range?.[1] === key && records.some((record) => hasCell(record, range[0]))) return [];
    const printing = records.filter((record) => hasCell(record, key));
    const legible = printing.filter((record) => record[key] != null && !record.estimated?.includes(key));
    const readings = groupBy(legible.length > 0 ? legible : printing, (record) =>
      String((range ?? [key]).map((each) => record[each])),
    );
    const text = (record: TableRecord): string =>
      range ? rangeText(record, range, lang) : cellText(record, key, lang);
    return readings.length === 0 ? [] : [{ label: range ? rangeLabel(key, lang) : labelOf(key, lang), readings, text }];
  });
  if (columns.length === 0) return undefined;
  const sourcesOf = (at: number): string | undefined => {
    const [only, other] = columns[at]?.readings ?? [];
    return only && !other ? only.map(({ table }) => table).join() : undefined;
  };
  const editionsOf = (reading: TableRecord[]): string[] => [
    ...new Set(reading.map(({ source }) => editionName(source, lang))),
  ];
  let editionsDiffer = false;
  const cells = columns.map(({ label, readings, text }, at) => {
    const differ = readings.length > 1 && editionsOf(readings.flat()).length > 1;
    editionsDiffer ||= differ;
    const values = readings.map((reading) => {
      const cited = sourcesOf(at) && sourcesOf(at) === sourcesOf(at + 1) ? "" : ` ${marks(reading)}`;
      return `${text(reading[0] as TableRecord)}${differ ? ` (${editionsOf(reading).join(", ")})` : ""}${cited}`;
    });
    return `${label}: ${values.join(" / ")}`;
  });
  const text = `${heading ? `${heading} — ` : ""}${cells.join("; ")}.`;
  return { text: text.charAt(0).toUpperCase() + text.slice(1), citations, editionsDiffer };
}

/** The errata on the cells of an answer. The first is never left out. */
export function stateErrata(records: TableRecord[], keys: string[], lang: Lang): Statement[] {
  const errata = records.flatMap(({ errata }) =>
    errata.filter(({ column }) => column !== undefined && keys.includes(column)),
  );
  return groupBy(errata, ({ reason }) => reason.en).flatMap((same, at) => {
    const [erratum] = same;
    if (!erratum) return [];
    const { column = "", printed, used, unit, resolution, reason } = erratum;
    const [onPaper, taken] = [printed, used].map((value) => valueText(column, value, lang, unit));
    const text = say(
      resolution === "flagged" ? "flagged" : "corrected",
      lang,
      labelOf(column, lang),
      onPaper ?? "",
      taken ?? "",
      reason[lang],
    );
    return [{ text, citations: same.slice(0, 2).map(({ citation }) => citation), optional: at > 0 }];
  });
}
