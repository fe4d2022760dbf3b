import packedDisagreements from "../generated/disagreements.ts";
import { once } from "../once.ts";
import { designationKey } from "../parts/designation.ts";
import type { Part } from "../parts/part.ts";
import type { Disagreement } from "./table.ts";

export const disagreements: () => readonly Disagreement[] = packedDisagreements;

const disagreementsByPart: () => Map<string, Disagreement[]> = /* @__PURE__ */ once(() => {
  const byPart = new Map<string, Disagreement[]>();
  for (const entry of disagreements()) {
    for (const key of new Set(entry.parts?.map(designationKey))) byPart.set(key, [...(byPart.get(key) ?? []), entry]);
  }
  return byPart;
});

/** Where another edition prints something else for this part. */
export function disagreementsFor(part: Pick<Part, "designation">): readonly Disagreement[] {
  return disagreementsByPart().get(designationKey(part.designation)) ?? [];
}
