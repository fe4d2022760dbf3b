import { sizingTable, type TableRecord } from "@raceway/catalog";
import { type Citation, classVariationUm, type FormulaId, leadErrorUm, neffLeadToleranceUm } from "@raceway/core";
import { cached } from "../cached.ts";
import { atMost, type Limit, unknown } from "../reply/limit.ts";
import { type Band, inBand, ofEdition } from "../tables.ts";
import type { Design } from "./design.ts";
import { lengthRows } from "./lengths.ts";
import type { Screw } from "./screw.ts";

interface ClassRow extends TableRecord {
  accuracyClass: string;
  v300pUm: number | null;
  process?: string;
}

interface ToleranceRow extends TableRecord, Band {
  accuracyClass: string;
  epUm: number | null;
}

interface OfferedClass {
  class: string;
  variation300Um: number;
  citations: Citation[];
  /** Printed tolerances by travel; none where a formula gives them. */
  bands: ToleranceRow[];
}

export interface LeadError {
  um: number | null;
  citations: Citation[];
  formula?: { id: FormulaId; inputs: Record<string, number> };
}

export interface Accuracy {
  chosen: OfferedClass;
  leadError: LeadError;
  limits: Limit[];
}

/** The ordinary class for a rolled or peeled screw; a coarser one is taken only when asked for. */
const USUAL_CLASS = "T7";

/** Stated beside the heavy-load tables, in the place of the ground screws' classes. */
const HEAVY_LOAD_CLASSES = ["T5", "T7"];

function classRows({ nut, maker, process, edition }: Screw): ClassRow[] {
  if (nut?.nutRole === "heavy-load") {
    const general = sizingTable<ClassRow>("lead-variation").filter(
      (row) => !row.process && HEAVY_LOAD_CLASSES.includes(row.accuracyClass),
    );
    return ofEdition(general, edition);
  }
  if (maker === "neff") return [...sizingTable<ClassRow>("lead-grade")];
  return ofEdition(
    sizingTable<ClassRow>("lead-variation").filter((row) => row.process === process),
    edition,
  );
}

/** The classes in which the screw is made, coarsest first. */
export const classesOf: (screw: Screw) => OfferedClass[] = /* @__PURE__ */ cached((screw) => {
  const tabulated = screw.maker !== "neff" && (screw.process === "peeled" || screw.process === "ground");
  const tolerances = tabulated ? ofEdition(sizingTable<ToleranceRow>("lead-tolerance"), screw.edition) : [];
  const notMade = lengthRows(screw).filter(
    (row) => row.source === screw.edition && row.maxShaftLengthMm === null && !row.unread?.maxShaftLengthMm,
  );
  return classRows(screw)
    .flatMap(({ accuracyClass, v300pUm, citation }) => {
      if (v300pUm === null || notMade.some((row) => row.accuracyClass === accuracyClass)) return [];
      return {
        class: accuracyClass,
        variation300Um: v300pUm,
        citations: [citation],
        bands: tolerances.filter((row) => row.accuracyClass === accuracyClass),
      };
    })
    .sort((first, second) => second.variation300Um - first.variation300Um);
});

function leadErrorOf(screw: Screw, offered: OfferedClass, travelMm: number): LeadError {
  if (screw.maker === "neff") {
    const inputs = { lengthMm: travelMm, accuracyGrade: Number(offered.class) as 5 | 10 | 25 | 50 };
    return {
      um: neffLeadToleranceUm(inputs),
      citations: offered.citations,
      formula: { id: "neffLeadToleranceUm", inputs },
    };
  }
  if (offered.bands[0])
    return {
      um: offered.bands.find((band) => inBand(band, travelMm))?.epUm ?? null,
      citations: [offered.bands[0].citation],
    };
  const inputs = { travelMm, variationPer300Um: offered.variation300Um };
  return { um: leadErrorUm(inputs), citations: offered.citations, formula: { id: "leadErrorUm", inputs } };
}

/** The coarsest class that meets what was asked, or else the finest made, which then fails. */
export function chooseAccuracy(screw: Screw, { application }: Design, travelMm: number): Accuracy | undefined {
  const { accuracyClass, maxLeadErrorUm } = application;
  const classes = classesOf(screw);
  const finest = classes[classes.length - 1];
  if (!finest) return undefined;
  const allowedUm = classVariationUm({ toleranceClass: accuracyClass ?? USUAL_CLASS });
  const accurate = (offered: OfferedClass): boolean =>
    maxLeadErrorUm === undefined || (leadErrorOf(screw, offered, travelMm).um ?? Infinity) <= maxLeadErrorUm;
  const chosen = classes.find((offered) => offered.variation300Um <= allowedUm && accurate(offered)) ?? finest;
  const leadError = leadErrorOf(screw, chosen, travelMm);

  const limits: Limit[] = [];
  if (accuracyClass) {
    const limit = atMost("accuracy-class", chosen.variation300Um, allowedUm);
    limits.push({
      ...limit,
      citations: chosen.citations,
      message: limit.status === "fail" ? "class-not-made" : undefined,
    });
  }
  if (maxLeadErrorUm !== undefined) {
    const limit =
      leadError.um === null
        ? unknown("lead-error", "max", null, maxLeadErrorUm, ["leadErrorUm"])
        : atMost("lead-error", leadError.um, maxLeadErrorUm);
    limits.push({ ...limit, citations: leadError.citations });
  }
  if (limits[0]?.status === "pass" && screw.maker === "neff" && chosen !== classes[0]) {
    limits[0] = { ...limits[0], status: "warn", message: "grade-on-request" };
  }
  return { chosen, leadError, limits };
}
