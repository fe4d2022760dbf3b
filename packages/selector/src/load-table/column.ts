import { type LineProblem, quoted } from "../spreadsheet/problems.ts";
import type { Row, Sheet } from "../spreadsheet/sheet.ts";
import { factorOf, type LoadColumn, type Measure, UNITS, unitInHeading } from "./format.ts";
import type { LoadWording } from "./wording.ts";

export interface Loads {
  sheet: Sheet<LoadColumn>;
  rows: Row<LoadColumn>[];
  /** Units that stand in a row of their own, below the headings. */
  unitRow: Row<LoadColumn> | undefined;
  words: LoadWording;
  /** What the user should know of a table that could be read. */
  remarks: LineProblem[];
}

/** Those of a request. */
const RANGES: Record<Measure, [least: number, most: number]> = {
  force: [-1e9, 1e9],
  speed: [-1e6, 1e6],
  share: [0, 100],
  time: [0, 1e12],
};
const TURNS = /rpm|rev|giri|min ?[-⁻]|1 ?\/ ?min/i;

/** A column in our units. A cell's own unit wins over the heading's. Faults go to the sheet's problems. */
export function readColumn(measure: Measure, { sheet, rows, unitRow, words, remarks }: Loads): number[] {
  const { header, problems } = sheet;
  const heading = header.cells[measure];
  const known = Object.keys(UNITS[measure]);
  const refuseUnit = (line: number, unit: string): number[] => {
    problems.push({
      line,
      message:
        TURNS.test(unit) && measure === "speed" ? words.rpm : words.unit(heading, quoted(unit), known.join(", ")),
    });
    return [];
  };
  const columnUnit = measure === "share" ? "%" : unitRow?.cells[measure] || unitInHeading(heading);
  if (columnUnit && !factorOf(measure, columnUnit)) return refuseUnit((unitRow ?? header).line, columnUnit);

  const units = new Set<string>();
  const [least, most] = RANGES[measure];
  const values = rows.flatMap((row) => {
    const { line, cells } = row;
    if (!cells[measure]) problems.push({ line, message: words.missing(heading) });
    const figure = cells[measure] ? sheet.numberIn(row, measure) : undefined;
    if (!figure) return [];
    const unit = figure.unit || columnUnit;
    const factor = unit ? factorOf(measure, unit) : 1;
    if (!factor) return refuseUnit(line, unit);
    if (figure.value !== 0) units.add(unit);
    const value = Number((figure.value * factor).toPrecision(12));
    if (value < least || value > most) problems.push({ line, message: words.range(heading, quoted(cells[measure])) });
    return [value];
  });

  if (units.has("%") && [...units].some((unit) => unit && unit !== "%"))
    problems.push({ line: header.line, message: words.mixed });
  // Times count only in proportion, so their unit matters only beside others.
  if (units.has("") && (measure !== "time" || units.size > 1))
    remarks.push({ line: header.line, message: words.assumed(quoted(heading), known[0] ?? "") });
  return values;
}
