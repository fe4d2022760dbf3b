import type { Design } from "@raceway/selector/design";
import type { Reading } from "../numbers/read-number.ts";
import { isWithin, setAt, valueAt } from "./paths.ts";
import type { PresetId } from "./presets.ts";

export type Family = Design["family"];

/** What the visitor has entered for one family. Unlike a design, it may be incomplete or wrong. */
export interface Draft {
  family: Family;
  preset: PresetId | undefined;
  /** The preset's figures are still untouched. */
  example: boolean;
  /** Both descriptions of the loads are kept, so that switching between them loses nothing. */
  loadsFrom: "machine" | "loads";
  /** The load table is the visitor's own, rather than worked out from the machine. */
  ownLoads: boolean;
  turning: "rotates" | "swings";
  values: { application: object; filter?: object; installation?: object };
  /** Text as typed, by path, which is shown instead of the value that it stands for. */
  typed: Map<string, { text: string; fault: Exclude<Reading, { kind: "number" }> | undefined }>;
  name: string;
  part: string | undefined;
  compared: string[];
}

export const DIRECT_LOADS: Record<Family, string[]> = {
  "ball-screw": ["phases", "strokeMm", "orientation", "drive.movingMassKg", "drive.accelerationMmS2"],
  "crossed-roller": ["radialN", "axialN", "momentNm"],
};

export const MACHINE: Record<Family, string> = { "ball-screw": "motion", "crossed-roller": "table" };

/** The paths that the present choices set aside. */
function dormantPaths({ family, loadsFrom, turning, values }: Draft): string[] {
  const given = (path: string): unknown => valueAt(values.application, path);
  return [
    ...(loadsFrom === "machine" ? DIRECT_LOADS[family] : [MACHINE[family]]),
    ...(turning === "swings" ? ["speedRpm"] : ["swingDeg", "swingsPerMin"]),
    ...(given("motion.orientation") === "inclined" ? [] : ["motion.inclineDeg"]),
    ...(String(given("mounting")).endsWith("supported") ? [] : ["supports.floating"]),
  ].map((path) => `application.${path}`);
}

export function isActive(draft: Draft, path: string): boolean {
  return !dormantPaths(draft).some((dormant) => isWithin(path, dormant));
}

export function designOf(draft: Draft): Design {
  const { family, name, part } = draft;
  const values = structuredClone(draft.values);
  for (const path of dormantPaths(draft)) setAt(values, path, undefined);
  return { family, ...(name.trim() && { name: name.trim() }), ...values, ...(part && { part }) } as Design;
}

/** A filter's accuracy class and motor speed are also limits, which the chosen part must be checked against. */
const FILTERS_THAT_LIMIT: [from: string, to: string][] = [
  ["filter.accuracyClass", "application.accuracyClass"],
  ["filter.maxMotorSpeedRpm", "application.drive.maxMotorSpeedRpm"],
];

export function draftOf(design: Design, preset?: PresetId): Draft {
  const { family, application, filter = {}, installation = {}, name = "", part } = structuredClone(design);
  const values = { application, filter, installation };
  for (const [from, to] of FILTERS_THAT_LIMIT) {
    if (valueAt(values, to) !== undefined) continue;
    setAt(values, to, valueAt(values, from));
    setAt(values, from, undefined);
  }
  const fromMachine = valueAt(application, MACHINE[family]) !== undefined;
  return {
    family,
    preset,
    example: preset !== undefined,
    loadsFrom: fromMachine ? "machine" : "loads",
    ownLoads: !fromMachine,
    turning: valueAt(application, "swingDeg") === undefined ? "rotates" : "swings",
    values,
    typed: new Map(),
    name,
    part: typeof part === "string" ? part : undefined,
    compared: [],
  };
}
