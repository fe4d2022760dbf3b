import type { Nut, Ring } from "@raceway/catalog";
import type { SelectorOptions } from "@raceway/selector";
import type { Family } from "../state/draft.ts";
import type { Reply, Selection } from "../state/outcome.ts";

/** One family's sizing. Requests come from a form, so their shape is left to the selector's own validation. */
export interface Engine {
  parts(): readonly (Nut | Ring)[];
  select(request: object, options: SelectorOptions): Promise<Selection>;
  check(request: object, options: SelectorOptions): Promise<Reply>;
}

export const ENGINES: Record<Family, () => Promise<{ default: Engine }>> = {
  "ball-screw": () => import("./ball-screws.ts"),
  "crossed-roller": () => import("./crossed-rollers.ts"),
};
