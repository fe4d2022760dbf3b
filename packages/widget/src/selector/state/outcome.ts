import type { Nut, Ring } from "@raceway/catalog";
import type { BallScrewCheckReply, CrossedRollerCheckReply, NearMiss, Suggestion } from "@raceway/selector";

export type ScrewReply = BallScrewCheckReply & { part: Nut };
export type RingReply = CrossedRollerCheckReply & { part: Ring };
export type Reply = ScrewReply | RingReply;

export function isScrew(reply: Reply): reply is ScrewReply {
  return "axis" in reply;
}

export interface Selection {
  candidates: Reply[];
  nearMisses: NearMiss[];
  suggestions: Suggestion[];
  considered: number;
}

export interface Sized {
  selection: Selection;
  /** More parts fit than were asked for. */
  more: boolean;
  chosen: Reply | undefined;
  compared: Reply[];
}

/** A fault in one field. */
export interface Problem {
  path: string;
  cause:
    | { kind: "empty" | "not-a-number" | "unknown-part" }
    | { kind: "ambiguous"; readings: [number, number] }
    | { kind: "refused"; message: string };
}
