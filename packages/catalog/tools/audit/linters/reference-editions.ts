import type { Linter } from "../linter.ts";
import { groupedBy, neighbours } from "./reference-runs.ts";

/** For each topic that several editions print: the keys that name an entry, and those that hold its figures. */
const COMPARED: Record<string, [entry: string, figures: string]> = {
  "lead-variation": ["process standard accuracyClass", "v300pUm v2piUm"],
  "lead-tolerance": ["accuracyClass upToMm", "epUm vupUm"],
  "geometric-tolerance": ["toleranceFeature accuracyClass upToMm upToRatio", "toleranceUm referenceLengthMm"],
  "drag-torque-variation": ["threadCase accuracyClass upToTorqueNm", "torqueVariationPercent"],
  "max-length": ["process nominalDiameterMm accuracyClass", "maxShaftLengthMm maxThreadLengthMm"],
  "dn-limit": ["dnCategory", "dnLimit"],
  reliability: ["reliabilityPercent", "reliabilityFactor"],
  "screw-load-factor": ["serviceCondition", "minLoadFactor maxLoadFactor"],
  "mounting-factor": ["mounting", "bucklingFactor criticalSpeedFactor"],
  hardness: ["component", "hardening minHardnessHrc maxHardnessHrc"],
};

const MILLIMETRES_AS_UM = 1000;

/** Editions of one maker print the same figure, unless a disagreement on that column holds both values. */
const editions: Linter = {
  id: "reference-editions",
  run({ records, disagreements }) {
    const recorded = (key: string, figures: unknown[]): boolean =>
      disagreements.some(
        ({ column, values }) =>
          column === key &&
          figures.every((figure) =>
            values.some(({ value, unit }) =>
              unit === "mm" && key.endsWith("Um")
                ? Math.round(Number(value) * MILLIMETRES_AS_UM) === figure
                : value === figure,
            ),
          ),
      );
    return Object.entries(COMPARED).flatMap(([topic, [entry, figures]]) =>
      figures.split(" ").flatMap((key) =>
        groupedBy(
          records.filter((record) => record.topic === topic && record[key] != null),
          (record) => ["maker", ...entry.split(" ")].map((each) => record[each]),
        )
          .flatMap((run) => neighbours(run))
          .filter(([one, other]) => one[key] !== other[key] && !recorded(key, [one[key], other[key]]))
          .map(([one, other]) => ({
            subject: other.subject,
            message: `${key} is ${other[key]}, but ${one[key]} in ${one.subject}`,
          })),
      ),
    );
  },
};

export const linters: Linter[] = [editions];
