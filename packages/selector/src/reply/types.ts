import type { Disagreement, Erratum, Nut, Part, Ring } from "@raceway/catalog";
import type { Citation, Phase } from "@raceway/core";
import type { Finding, HouseRules } from "@raceway/rules";
import type { OwnSupport } from "../schemas/ball-screw-application.ts";
import type { BallScrewResults, Lubrication } from "../schemas/ball-screw-reply.ts";
import type { OwnNut } from "../schemas/ball-screw-request.ts";
import type { CrossedRollerResults, RingDetails } from "../schemas/crossed-roller-reply.ts";
import type { OwnRing } from "../schemas/crossed-roller-request.ts";
import type { Assumption, BillLine, Check, CheckId, Note, Suggestion, Verdict, WorkingStep } from "../schemas/reply.ts";

// The reply schemas describe these for OpenAPI, and say what each field means; here parts keep the catalogue's types.

export interface SelectorOptions {
  /** A distributor's own rules, from `parseHouseRules`. */
  houseRules?: HouseRules[] | undefined;
  /** Screws and rings of other makers are treated as absent. */
  makers?: readonly string[] | undefined;
}

/** The user's own ratings, in the place of a catalogue part. */
export type OwnPart<Ratings> = Ratings & {
  id: "own";
  source: "own";
  family: string;
  designation: string;
  errata: Erratum[];
};

export interface CheckReply<ThePart = Part | OwnPart<unknown>> {
  part: ThePart;
  verdict: Verdict;
  governing: CheckId | null;
  checks: Check[];
  findings: Finding[];
  assumptions: Assumption[];
  notes: Note[];
  unbounded: string[];
  estimated: string[];
  disagreements: Disagreement[];
  orderCode: string | null;
  billOfMaterials: BillLine[];
  working: WorkingStep[];
}

export interface AxisSupport {
  part: Part | OwnPart<OwnSupport>;
  quantity: number;
  shaftEnd: { designation: string; lengthMm: number | null; citations: Citation[] } | null;
}

export interface Axis {
  fixedSupport: AxisSupport | null;
  floatingSupport: AxisSupport | null;
  housing: Part | null;
  cover: Part | null;
  accuracy: { class: string; variation300Um: number; citations: Citation[] } | null;
  lubrication: Lubrication | null;
}

export interface BallScrewCheckReply extends CheckReply<Nut | OwnPart<OwnNut>> {
  results: BallScrewResults;
  axis: Axis;
  phases?: Phase[];
}

export interface CrossedRollerCheckReply extends CheckReply<Ring | OwnPart<OwnRing>> {
  results: CrossedRollerResults;
  ring: RingDetails;
}

export interface NearMiss<ThePart = Nut | Ring> {
  part: ThePart;
  stoppedBy: string;
  message: string;
  checks: Check[];
}

export interface SelectReply<Reply, ThePart> {
  candidates: (Reply & { part: ThePart })[];
  nearMisses: NearMiss<ThePart>[];
  suggestions: Suggestion[];
  considered: number;
}

export type BallScrewSelectReply = SelectReply<BallScrewCheckReply, Nut>;
export type CrossedRollerSelectReply = SelectReply<CrossedRollerCheckReply, Ring>;
