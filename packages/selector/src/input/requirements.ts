import { InputError } from "@raceway/core";
import type { Worksheet } from "../reply/worksheet.ts";

export const DEFAULT_LIFE_H = 20_000;

/** What both families ask of a part. */
export interface Requirements {
  loadFactor: number;
  reliabilityPercent: number;
  requiredLifeH: number;
  requiredStaticSafety: number;
  utilisationFactor: number;
}

export function requirementsOf(
  asked: Partial<Requirements>,
  defaults: Pick<Requirements, "loadFactor" | "requiredStaticSafety">,
  sheet: Worksheet,
): Requirements {
  return {
    loadFactor: sheet.given("loadFactor", asked.loadFactor, defaults.loadFactor),
    reliabilityPercent: sheet.given("reliabilityPercent", asked.reliabilityPercent, 90),
    requiredLifeH: sheet.given("requiredLifeH", asked.requiredLifeH, DEFAULT_LIFE_H),
    requiredStaticSafety: sheet.given(
      "requiredStaticSafety",
      asked.requiredStaticSafety,
      defaults.requiredStaticSafety,
    ),
    utilisationFactor: sheet.given("utilisationFactor", asked.utilisationFactor, 1),
  };
}

/** A fact that either the application or the installation may give. */
export function agreed<Value>(
  fact: string,
  inApplication: Value | undefined,
  inInstallation: Value | undefined,
): Value | undefined {
  if (inApplication !== undefined && inInstallation !== undefined && inApplication !== inInstallation) {
    throw new InputError([
      { path: `installation.${fact}`, message: `differs from the application's ${JSON.stringify(inApplication)}` },
    ]);
  }
  return inApplication ?? inInstallation;
}
