import type { TableRecord } from "@raceway/catalog";
import { columnDictionary, sources } from "@raceway/catalog/tables";
import type { Lang } from "@raceway/core";
import { formatNumber, formatQuantity } from "../../answer/numbers.ts";
import { isPhrase, say } from "./phrases.ts";
import { valueName } from "./value-names.ts";

/** A column's label as it stands within a sentence; symbols and acronyms keep their capitals. */
export function labelOf(key: string, lang: Lang): string {
  const label = columnDictionary()[key]?.label[lang] ?? (isPhrase(key) ? say(key, lang) : key);
  return /^\p{Lu}\p{Ll}{2}/u.test(label) ? label.charAt(0).toLowerCase() + label.slice(1) : label;
}

export function valueText(
  key: string,
  value: unknown,
  lang: Lang,
  unit: string | undefined = columnDictionary()[key]?.unit,
): string {
  if (typeof value === "number") return formatQuantity(value, unit, lang);
  if (typeof value === "boolean") return say(value ? "yes" : "no", lang);
  if (value === null || value === undefined) return "–";
  return valueName(key, String(value), lang).replace(/(?<=^[\d ]+) (?=\d)/g, ", ");
}

/** Whether the catalogue has anything to say in this cell, even if only that it cannot be read. */
export const hasCell = (record: TableRecord, key: string): boolean =>
  record[key] != null || Boolean(record.unread?.[key]);

/** A cell with its unit; a figure in kgf is given as printed and converted. */
export function cellText(record: TableRecord, key: string, lang: Lang): string {
  const value = record[key];
  if (value == null) return say("unread", lang);
  if (record.estimated?.includes(key)) return `≈ ${valueText(key, value, lang)} (${say("estimated", lang)})`;
  const printed = record.printed?.[key];
  if (!printed || typeof value !== "number") return valueText(key, value, lang);
  const replaced = record.errata.find(({ column, used }) => column === key && typeof used === "number")?.used;
  const figure = formatQuantity(Number(replaced ?? printed.value), printed.unit, lang);
  if (printed.unit === "kN") return figure;
  if (!printed.unit.includes("kgf")) return valueText(key, value, lang);
  return `${figure} = ${valueText(key, value >= 1000 ? Math.round(value) : Number(value.toPrecision(4)), lang)}`;
}

/** Two cells that bound a range, as one. */
export function rangeText(record: TableRecord, [low, high]: [string, string], lang: Lang): string {
  if (typeof record[low] !== "number" || record[high] == null)
    return cellText(record, record[low] == null ? high : low, lang);
  return say("range", lang, formatNumber(record[low], lang), valueText(high, record[high], lang));
}

/** "Italian edition" where a maker has several, else the maker's name. */
export function editionName(sourceId: string, lang: Lang): string {
  const source = sources().find(({ id }) => id === sourceId);
  if (!source || sources().filter(({ maker }) => maker === source.maker).length === 1)
    return (source?.maker ?? sourceId).toUpperCase();
  const edition = sourceId.endsWith("-scan") ? "scan" : source.language;
  return isPhrase(edition) ? say(edition, lang) : source.title;
}

/** The scan is the least legible, so it is cited last. */
export const byEdition = (a: { source: string }, b: { source: string }): number =>
  Number(a.source.endsWith("-scan")) - Number(b.source.endsWith("-scan"));
