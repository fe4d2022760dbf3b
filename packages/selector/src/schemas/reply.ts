import { LANGS } from "@raceway/core";
import { findingSchema } from "@raceway/rules";
import * as z from "zod/mini";

export const figure = z.nullable(z.number());

export const citations = findingSchema.shape.citations;

export const phases = z.array(z.strictObject({ forceN: z.number(), speedMmS: z.number(), timePercent: z.number() }));

const verdict = z.enum(["pass", "warn", "unknown", "fail"]);
const localized = z.record(z.enum(LANGS), z.string());

const checkId = z.enum([
  "life",
  "static-safety",
  "critical-speed",
  "buckling",
  "dn",
  "nut-speed",
  "motor-speed",
  "support-load",
  "support-speed",
  "support-life",
  "support-bore",
  "stroke",
  "max-length",
  "accuracy-class",
  "lead-error",
  "clearance",
  "temperature",
]);

const check = z.strictObject({
  id: checkId,
  label: z.string(),
  status: verdict,
  /** Null when unbounded (the check passes) or unknown (`missing` says why). */
  value: figure,
  limit: figure,
  /** `min`: the value must reach the limit. `max`: it must stay within it. */
  bound: z.enum(["min", "max"]),
  unit: z.string(),
  /** Capacity over demand, less one: 0.25 is 25 % in hand. Null when unbounded or unknown. */
  margin: figure,
  citations,
  message: z.optional(z.string()),
  missing: z.optional(z.array(z.string())),
  estimated: z.optional(z.boolean()),
  /** Each edition's limit, where they differ; `limit` is the strictest. */
  limits: z.optional(z.array(z.strictObject({ value: z.number(), citations }))),
});

/** `field` is the path, within the application, that would override the default. */
const assumption = z.strictObject({ field: z.string(), value: z.union([z.number(), z.string()]), message: z.string() });
const note = z.strictObject({ id: z.string(), message: z.string(), citations });

const step = z.strictObject({
  /** The formula's id in @raceway/core's registry. */
  formula: z.string(),
  /** The entry of `results`, or the intermediate figure, that it gives. */
  gives: z.string(),
  inputs: z.record(z.string(), z.union([z.number(), z.string(), z.null()])),
  result: figure,
  citations,
});

const disagreement = z.looseObject({
  id: z.string(),
  subject: localized,
  policy: z.string(),
  values: z.array(z.looseObject({ value: z.union([z.number(), z.string()]) })),
});

export const billOfMaterials = z.array(
  z.strictObject({
    role: z.enum(["ball-screw", "nut", "shaft", "fixed-support", "floating-support", "nut-housing", "cover", "ring"]),
    description: z.string(),
    designation: z.string(),
    quantity: z.number(),
    partId: z.optional(z.string()),
    citations,
  }),
);

/** A catalogue part with all its printed columns, or the user's own ratings (`id` and `source` are then `own`). */
export const part = z.looseObject({
  id: z.string(),
  family: z.string(),
  designation: z.string(),
  source: z.string(),
  errata: z.array(z.unknown()),
});

export const checkReplyFields = {
  part,
  verdict,
  /** The check with the worst status and, among those, the least margin. One without a margin governs only if not met. */
  governing: z.nullable(checkId),
  checks: z.array(check),
  findings: z.array(findingSchema),
  assumptions: z.array(assumption),
  notes: z.array(note),
  /** Results that are null because nothing bounds them: no load, or no movement. Any other null is not known. */
  unbounded: z.array(z.string()),
  /** Results that rest on an estimate. */
  estimated: z.array(z.string()),
  disagreements: z.array(disagreement),
  orderCode: z.nullable(z.string()),
  billOfMaterials,
  working: z.array(step),
};

const nearMiss = z.strictObject({
  part,
  /** The id of the check or rule that stopped it. */
  stoppedBy: z.string(),
  message: z.string(),
  /** Its failed checks, worst first; empty when a rule stopped it. */
  checks: z.array(check),
});

const suggestion = z.strictObject({
  /** The path, within the request, to set to `value`; null removes it. */
  field: z.string(),
  value: z.union([z.number(), z.string(), z.null(), phases]),
  message: z.string(),
  /** The first part that the changed request returns. */
  part: z.strictObject({ id: z.string(), designation: z.string() }),
});

export const selectReplyFields = {
  nearMisses: z.array(nearMiss),
  /** Filled only when nothing fits. */
  suggestions: z.array(suggestion),
  /** How many parts the filter let through. */
  considered: z.number(),
};

export type Verdict = z.infer<typeof verdict>;
export type CheckId = z.infer<typeof checkId>;
export type Check = z.infer<typeof check>;
export type Assumption = z.infer<typeof assumption>;
export type Note = z.infer<typeof note>;
export type WorkingStep = z.infer<typeof step>;
export type BillLine = z.infer<typeof billOfMaterials>[number];
export type Suggestion = z.infer<typeof suggestion>;
