import packedNuts from "../generated/nuts.ts";
import { once } from "../once.ts";
import { recordsOf } from "../tables/packed.ts";
import type { Nut } from "./part.ts";
import { indexParts, type PartIndex, type PartScope } from "./part-index.ts";

export const nuts: () => readonly Nut[] = /* @__PURE__ */ once(() => packedNuts().flatMap(recordsOf) as Nut[]);

export const nutIndex: () => PartIndex<Nut> = /* @__PURE__ */ once(() => indexParts(nuts()));

/** The nut with this id or designation; throws `UnknownPartError` or `AmbiguousPartError`. */
export function findNut(name: string, scope?: PartScope): Nut {
  return nutIndex().find(name, scope);
}
