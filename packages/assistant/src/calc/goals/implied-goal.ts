import { isNeff, isRing, not } from "../solving/conditions.ts";
import { derive } from "../solving/derive.ts";
import type { Condition, Problem } from "../solving/route.ts";
import type { Goal } from "./goal.ts";

const isScrew = not(isRing);

/** Results whose inputs are stated for no other purpose. A force and a lead alone, say, are too common to imply one. */
const IMPLIED: [slots: string, when?: Condition, against?: string][] = [
  ["lifeH"],
  ["lifeRev"],
  ["reliableLifeH", isScrew],
  ["reliableLifeRev", isScrew],
  ["requiredRatingN", isScrew],
  ["safetyReached"],
  ["equivalentLoadN staticLoadN", isRing],
  ["ringPermissibleMomentNm", isRing],
  ["permissibleSpeedRpm permissibleBucklingN", isScrew],
  ["permissibleSpeedRpm criticalSpeedRpm", isScrew, "speedRpm"],
  ["permissibleBucklingN bucklingLoadN", isScrew, "forceN"],
  ["meanLoadN meanSpeedRpm", isScrew],
  ["meanSpeedRpm", isScrew],
  ["thermalGrowthMm", isScrew],
  ["neffLeadToleranceUm", isNeff],
  ["leadErrorUm", ({ facts }) => facts.get("process")?.value === "rolled"],
  ["hardnessDynamicRatingN hardnessStaticRatingN", isScrew],
  ["hardnessStaticRatingN", isScrew],
  ["totalStiffnessNPerUm", isScrew],
  ["pairStiffnessNPerUm", isScrew],
  ["deflectionUm", isScrew],
  ["rmsTorqueNm", isScrew],
];

/** When no words name the result: the one that takes every stated figure and lacks none. `suggested` adds candidates. */
export function impliedGoal(problem: Problem, suggested?: () => string[]): Goal | undefined {
  const stated = [...problem.facts.values()].filter(
    ({ key, origin }) => origin === "figure" && !/^(?:nominalD|d)iameterMm$/.test(key),
  );
  const figures = stated.flatMap(({ readings }) => readings).length + Number(problem.facts.has("toleranceClass"));
  if (figures < 2) return undefined;
  const takesAll = (slot: string, against: string | undefined): boolean => {
    if (slot === "requiredLeadMm" && problem.facts.has("leadMm")) return false;
    const { source, missing, used } = derive(slot, problem);
    return (
      source !== undefined &&
      "route" in source &&
      missing.length === 0 &&
      stated.every((fact) => used.has(fact) || fact.key === against)
    );
  };
  const [slots, , against] = IMPLIED.find(
    ([each, when, demand]) => (when?.(problem) ?? true) && takesAll(each.split(" ")[0] ?? "", demand),
  ) ?? [suggested?.().find((each) => takesAll(each.split(" ")[0] ?? "", undefined))];
  return slots === undefined ? undefined : { words: "", slots: slots.split(" "), ...(against && { against }) };
}
