import type { Choice } from "./quantity.ts";

export const MOUNTINGS = ["fixed-fixed", "fixed-supported", "supported-supported", "fixed-free"] as const;
export type Mounting = (typeof MOUNTINGS)[number];

export const BUCKLING_MOUNTING: Choice<Mounting> = {
  key: "mounting",
  values: MOUNTINGS,
  figures: [1, 0.5, 0.25, 0.0625],
};
export const SPEED_MOUNTING: Choice<Mounting> = {
  key: "mounting",
  values: MOUNTINGS,
  figures: [1, 0.692, 0.446, 0.147],
};

/** The reliabilities for which HIWIN gives a factor. */
const RELIABILITY_PERCENTS = [90, 95, 96, 97, 98, 99] as const;

export const RELIABILITY: Choice<number> = {
  key: "reliabilityPercent",
  values: RELIABILITY_PERCENTS,
  figures: [1, 0.63, 0.53, 0.44, 0.33, 0.21],
  default: 90,
};

/** HIWIN's travel variation over 300 mm, in µm. */
export const TOLERANCE_CLASS: Choice<string> = {
  key: "toleranceClass",
  values: ["T0", "T1", "T2", "T3", "T4", "T5", "T7", "T10"],
  figures: [3.5, 6, 8, 12, 18, 23, 52, 210],
};

/** NEFF names a grade after its lead deviation over 300 mm, in µm. */
export const ACCURACY_GRADE: Choice<number> = {
  key: "accuracyGrade",
  values: [5, 10, 25, 50],
  figures: [5, 10, 25, 50],
};
