import { InputError } from "@raceway/core";
import type { LineProblem } from "../spreadsheet/problems.ts";
import { type Row, readSheet, type SheetOptions, sheetText } from "../spreadsheet/sheet.ts";
import { type Loads, readColumn } from "./column.ts";
import { LOAD_FORMAT, type LoadColumn } from "./format.ts";
import { LOAD_WORDING } from "./wording.ts";

export interface LoadTable {
  /** Empty if any row could not be read: a part sized on half a load table would be too small. */
  phases: { forceN: number; speedMmS: number; timePercent: number }[];
  /** Why there are no phases; or, beside phases, what the user should check. */
  problems: LineProblem[];
}

const MAX_PHASES = 1000;
/** Three shares of 33 % are thirds. */
const ROUNDING_PERCENT = 1;
const TOTAL = /^(total[ei]?|sum|suma|somma)\W*$/i;

const isUnitRow = ({ cells }: Row<LoadColumn>): boolean =>
  /^[[(]?\p{L}{1,3}[\])]?$/u.test(cells.force) && /^[^\d]*(\/|rpm)/i.test(cells.speed);
const isTotalRow = ({ cells }: Row<LoadColumn>): boolean => [cells.label, cells.force].some((cell) => TOTAL.test(cell));

function readPhases(content: Uint8Array | string, options: SheetOptions): LoadTable {
  const { lang = "en" } = options;
  const words = LOAD_WORDING[lang];
  const sheet = readSheet(sheetText(content, lang), LOAD_FORMAT, options);
  const { header, problems } = sheet;
  const unitRow = sheet.rows.slice(0, 1).find(isUnitRow);
  const rows = sheet.rows.filter((row) => row !== unitRow && !isTotalRow(row));
  const loads: Loads = { sheet, rows, unitRow, words, remarks: [] };

  const timing = header.cells.share ? "share" : "time";
  const [forces, speeds, times] = [readColumn("force", loads), readColumn("speed", loads), readColumn(timing, loads)];
  const total = times.reduce((sum, time) => sum + time, 0);
  if (rows.length > MAX_PHASES) problems.push({ line: 0, message: words.tooMany(MAX_PHASES) });
  if (problems.length === 0 && total === 0) problems.push({ line: header.line, message: words.noTime });
  if (problems.length > 0) return { phases: [], problems: problems.sort((first, second) => first.line - second.line) };

  // Shares that miss 100 may hide a lost row, so they are left as they are. Fractions of 1 are shares too.
  const inPercent = timing === "share" || [unitRow, ...rows].some((row) => row?.cells.time.includes("%"));
  const scales = !inPercent || [total, total * 100].some((sum) => Math.abs(sum - 100) <= ROUNDING_PERCENT);
  if (!scales) loads.remarks.push({ line: header.line, message: words.sum(total.toLocaleString(lang)) });
  const phases = times.map((time, at) => ({
    forceN: forces[at] ?? 0,
    speedMmS: speeds[at] ?? 0,
    timePercent: scales ? Number(((time / total) * 100).toPrecision(8)) : time,
  }));
  return { phases, problems: loads.remarks };
}

/** Reads a ball screw's duty cycle from CSV, or from cells pasted out of a spreadsheet. Bad input never throws. */
export function readLoadTable(content: Uint8Array | string, options: SheetOptions = {}): LoadTable {
  try {
    return readPhases(content, options);
  } catch (error) {
    if (error instanceof InputError) return { phases: [], problems: [{ line: 0, message: error.message }] };
    throw error;
  }
}
