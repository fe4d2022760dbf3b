import type { Text } from "../text/phrases.ts";

export const FAMILIES = ["ballScrew", "crossedRoller"] as const;

export type Family = (typeof FAMILIES)[number];

export type FactValue = number | string | boolean;

export interface FactDefinition {
  /** A check derives a design fact; the user answers an installation fact. */
  kind: "design" | "installation";
  type: "number" | "boolean" | "string";
  label: Text;
  /** Filled in from the catalogue when `part` is given. */
  fromPart?: boolean;
  /** The fact to ask for when this one is absent. */
  askAs?: string;
  unit?: string;
  min?: number;
  /** An exclusive lower bound. */
  over?: number;
  max?: number;
  integer?: boolean;
  values?: string[];
  valueLabels?: Record<string, Text>;
  pattern?: string;
  example?: string;
}

export type FactDefinitions = Record<string, FactDefinition>;
