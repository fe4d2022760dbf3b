import type { FormulaId } from "@raceway/core";
import { checkOf } from "../reply/checks.ts";
import type { Limit } from "../reply/limit.ts";
import type { Worksheet } from "../reply/worksheet.ts";
import type { Check, CheckId } from "../schemas/reply.ts";
import { type Accuracy, chooseAccuracy } from "./accuracy.ts";
import type { Design } from "./design.ts";
import { type Lengths, sizeLengths, strokeOf } from "./lengths.ts";
import { type NutSizing, sizeNut } from "./nut-limits.ts";
import type { Screw } from "./screw.ts";
import { chooseSupports, type Supports } from "./supports/choose.ts";

/** All the arithmetic that bears on the verdict. */
export interface Sizing extends NutSizing {
  strokeMm: number;
  supports: Supports;
  accuracy: Accuracy | undefined;
  lengths: Lengths;
}

export function size(screw: Screw, design: Design, nut: NutSizing = sizeNut(screw, design)): Sizing {
  const strokeMm = strokeOf(screw, design);
  const supports = chooseSupports(screw, design, nut.maxSpeedRpm);
  const accuracy = chooseAccuracy(screw, design, strokeMm);
  const lengths = sizeLengths(screw, design, supports, accuracy?.chosen.class);
  const limits = [...nut.limits, ...supports.limits, ...lengths.limits, ...(accuracy?.limits ?? [])];
  return { life: nut.life, maxSpeedRpm: nut.maxSpeedRpm, dn: nut.dn, limits, strokeMm, supports, accuracy, lengths };
}

/** The limits of `size`, short of the axis once the nut itself has failed. */
export function screen(screw: Screw, design: Design): Limit[] {
  const nut = sizeNut(screw, design);
  return nut.limits.some(({ status }) => status === "fail") ? nut.limits : size(screw, design, nut).limits;
}

export function lifeFormula({ maker }: Screw, life: Sizing["life"]): FormulaId {
  return (life ? life.isPooled : maker === "neff") ? "neffLife" : "ballScrewLife";
}

const METHODS: Partial<Record<CheckId, FormulaId>> = {
  "static-safety": "staticSafety",
  "critical-speed": "permissibleSpeedRpm",
  buckling: "permissibleBucklingN",
  dn: "dn",
  "support-life": "lifeRev",
};

export function checksOf(screw: Screw, { limits, life }: Sizing, sheet: Worksheet): Check[] {
  return limits.map((limit) => {
    const formula = limit.id === "life" ? lifeFormula(screw, life) : METHODS[limit.id];
    const rating = screw.nut && (limit.id === "life" || limit.id === "static-safety") ? [screw.nut.citation] : [];
    return checkOf(limit, sheet.words, formula ? [...sheet.cite(formula), ...rating] : []);
  });
}
