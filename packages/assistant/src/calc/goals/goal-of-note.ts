import type { Question } from "../../language/question.ts";
import { searchNotes } from "../../retrieval/search.ts";

/** The results that a note's formula gives. Each entry lists a result and those that go with it. */
export const RESULTS_BY_NOTE: Record<string, string[]> = {
  "hiwin-design/acceleration-time": ["spinUpTimeS"],
  "hiwin-design/acceleration-torque": ["totalTorqueNm", "accelerationTorqueNm"],
  "hiwin-design/back-driving": ["holdingTorqueNm"],
  "hiwin-design/choosing-the-lead": ["requiredLeadMm", "screwSpeedRpm", "linearSpeedMmS"],
  "hiwin-design/dn-value": ["dnReached"],
  "hiwin-design/drive-torque": ["screwTorqueNm", "thrustN"],
  "hiwin-design/mean-load": ["meanLoadN meanSpeedRpm"],
  "hiwin-design/mean-speed": ["meanSpeedRpm"],
  "hiwin-design/motor-power": ["powerKw"],
  "hiwin-design/motor-torque-steady": ["screwTorqueNm"],
  "hiwin-design/nut-stiffness": ["realNutStiffnessNPerUm"],
  "hiwin-design/preload-drag-torque": ["preloadTorqueNm"],
  "hiwin-design/preload-lift-off": ["liftOffForceN"],
  "hiwin-design/preload-limits": ["preloadN liftOffForceN"],
  "hiwin-design/shaft-stiffness": ["shaftStiffnessNPerUm"],
  "hiwin-design/system-inertia": ["systemInertiaKgM2", "cylinderInertiaKgM2"],
  "neff/neff-back-drive-torque": ["holdingTorqueNm"],
  "neff/neff-mean-speed-and-load": ["meanLoadN meanSpeedRpm", "meanSpeedRpm"],
  "neff/neff-torque-and-power": ["screwTorqueNm", "powerKw"],
  "thk/thk-permissible-axial-load": ["ringPermissibleAxialN"],
  "thk/thk-static-equivalent-load": ["staticLoadN"],
};

/** A question with figures whose best note is a formula's wants that formula worked out, whatever its words. */
export function resultsOfBestNote(question: Question): string[] {
  return RESULTS_BY_NOTE[searchNotes(question).hits[0]?.note.id ?? ""] ?? [];
}
