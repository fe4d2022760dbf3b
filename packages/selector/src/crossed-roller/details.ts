import { type Ring, sizingTable, type TableRecord } from "@raceway/catalog";
import { ringOrderCode } from "@raceway/catalog/codes";
import { cached } from "../cached.ts";
import type { Limit } from "../reply/limit.ts";
import type { Worksheet } from "../reply/worksheet.ts";
import type { RingDetails } from "../schemas/crossed-roller-reply.ts";
import { type Band, figureOf, inBand } from "../tables.ts";
import type { RingDesign } from "./design.ts";

interface RingRow extends TableRecord, Band {
  ringSeries: string;
  ringModel?: string;
  bandOf?: string;
}

interface RunOutRow extends RingRow {
  ringClasses: string;
  measuredRing: "inner" | "outer";
  radialRunoutUm: number | null;
  axialRunoutUm: number | null;
  specialOrder?: boolean | null;
}

const DEFAULT_CLEARANCE = "C0";

function describes(row: RingRow, ring: Ring): boolean {
  if (!row.ringSeries.split(" ").includes(ring.series)) return false;
  if (row.ringModel) return row.ringModel === ring.designation.replace(/\s|[GX]$/g, "");
  return inBand(row, Number(ring[row.bandOf ?? ""]));
}

const clearances: (ring: Ring) => RingRow[] = /* @__PURE__ */ cached((ring) =>
  sizingTable<RingRow>("ring-clearance").filter(
    (row) =>
      row.grade === ring.grade &&
      describes(row, ring) &&
      (figureOf(row, "maxClearanceUm") ?? figureOf(row, "maxStartingTorqueNm")) !== undefined,
  ),
);

/** The USP grade of RB and RE is a part of its own; RU has it as an option. */
const runOuts: (ring: Ring) => RunOutRow[] = /* @__PURE__ */ cached((ring) =>
  sizingTable<RunOutRow>("ring-runout").filter(
    (row) =>
      describes(row, ring) &&
      row.radialRunoutUm !== null &&
      (row.ringModel || (row.ringClasses === "USP") === (ring.grade === "USP")),
  ),
);

/** RU is made from P5 up, and a USP ring in USP alone: both stand in for a coarser grade. */
function gradeOf(ring: Ring, asked = "0"): string {
  if (ring.grade === "USP") return "USP";
  return ring.series === "RU" && (asked === "0" || asked === "P6") ? "P5" : asked;
}

function runOutsIn(ring: Ring, grade: string): RunOutRow[] {
  return runOuts(ring).filter((row) => row.ringClasses.split(" ").includes(grade));
}

function notMade(id: Limit["id"], message: Limit["message"], rows: readonly RingRow[]): Limit {
  return {
    id,
    status: "fail",
    value: null,
    limit: null,
    bound: "max",
    reserve: 0,
    message,
    citations: rows.slice(0, 1).map((row) => row.citation),
  };
}

/** A grade or clearance that was asked for and that the catalogue does not offer. */
export function optionLimits(
  ring: Ring,
  { application: { accuracyGrade }, installation: { clearance } }: RingDesign,
): Limit[] {
  const limits: Limit[] = [];
  if (accuracyGrade && accuracyGrade !== "0" && runOutsIn(ring, gradeOf(ring, accuracyGrade)).length === 0)
    limits.push(notMade("accuracy-class", "class-not-made", runOuts(ring)));
  if (clearance && !clearances(ring).some((row) => row.clearance === clearance))
    limits.push(notMade("clearance", "clearance-not-made", clearances(ring)));
  return limits;
}

export const NO_DETAILS: RingDetails = {
  clearance: null,
  accuracyGrade: null,
  runOut: [],
  shaftShoulderMm: null,
  housingShoulderMm: null,
};

export function detailsOf(ring: Ring, { application, installation }: RingDesign, sheet: Worksheet): RingDetails {
  const clearance = sheet.given("installation.clearance", installation.clearance, DEFAULT_CLEARANCE);
  const row = clearances(ring).find((each) => each.clearance === clearance);
  const grade = gradeOf(ring, application.accuracyGrade);
  if (!application.accuracyGrade) sheet.assume("accuracyGrade", grade);
  const rows = runOutsIn(ring, grade);
  const special = rows.find((each) => each.specialOrder);
  if (special) sheet.note("special-order", [special.citation]);
  const cell = (column: string): number | null => figureOf(row, column) ?? null;
  return {
    clearance: row
      ? {
          class: clearance,
          minUm: cell("minClearanceUm"),
          maxUm: cell("maxClearanceUm"),
          minStartingTorqueNm: cell("minStartingTorqueNm"),
          maxStartingTorqueNm: cell("maxStartingTorqueNm"),
          citations: [row.citation],
        }
      : null,
    accuracyGrade: grade,
    runOut: rows.map((each) => ({
      ring: each.measuredRing,
      radialUm: each.radialRunoutUm,
      axialUm: each.axialRunoutUm,
      citations: [each.citation],
    })),
    shaftShoulderMm: ring.shaftShoulderMm ?? null,
    housingShoulderMm: ring.housingShoulderMm ?? null,
  };
}

export function orderCodeOf(
  ring: Ring,
  { accuracyGrade }: RingDetails,
  { application, installation }: RingDesign,
  sheet: Worksheet,
): string | null {
  const seals = sheet.given("seals", application.seals, "none");
  const { code, refusals } = ringOrderCode(ring, {
    seals,
    clearance: installation.clearance ?? DEFAULT_CLEARANCE,
    accuracyGrade: accuracyGrade ?? undefined,
  });
  if (refusals[0]) sheet.note("not-orderable", refusals[0].citations);
  return code;
}
