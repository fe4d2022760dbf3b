import packedRings from "../generated/rings.ts";
import { once } from "../once.ts";
import { recordsOf } from "../tables/packed.ts";
import type { Ring } from "./part.ts";
import { indexParts, type PartIndex, type PartScope } from "./part-index.ts";

export const rings: () => readonly Ring[] = /* @__PURE__ */ once(() => packedRings().flatMap(recordsOf) as Ring[]);

export const ringIndex: () => PartIndex<Ring> = /* @__PURE__ */ once(() => indexParts(rings()));

/** The ring with this id or designation; throws `UnknownPartError` or `AmbiguousPartError`. */
export function findRing(name: string, scope?: PartScope): Ring {
  return ringIndex().find(name, scope);
}
