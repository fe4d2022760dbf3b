import { nutIndex } from "./nuts.ts";
import type { Nut, Ring } from "./part.ts";
import type { PartScope } from "./part-index.ts";
import { ringIndex } from "./rings.ts";

/** Every nut and ring with this id or designation; empty where there is none. */
export function matchParts(name: string, scope?: PartScope): (Nut | Ring)[] {
  return [...nutIndex().match(name, scope), ...ringIndex().match(name, scope)];
}
