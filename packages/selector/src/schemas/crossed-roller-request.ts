import { installationSchemas } from "@raceway/rules";
import * as z from "zod/mini";
import {
  between,
  limit,
  MAX_FORCE_N,
  MAX_LENGTH_MM,
  name,
  oneOrMore,
  optionalBetween,
  partFilterFields,
  refuse,
  refuseCrossedBounds,
  replyFields,
  requirementFields,
} from "./fields.ts";

const sizeMm = between(1, MAX_LENGTH_MM);
const offsetMm = optionalBetween(0, MAX_LENGTH_MM);
const LOADS = ["radialN", "axialN", "momentNm"] as const;

/** A rotary table, from which the loads are worked out. */
const table = z.strictObject({
  /** Of the table top: a horizontal table turns about a vertical axis. */
  orientation: z.enum(["horizontal", "vertical"]),
  masses: z
    .array(
      z.strictObject({
        massKg: between(0, 1e6),
        /** From the axis of rotation. */
        radiusMm: offsetMm,
        /** From the rollers' plane, along the axis. */
        heightMm: offsetMm,
      }),
    )
    .check(z.minLength(1), z.maxLength(100)),
  /** Process forces across the axis, each at its distance from the rollers' plane. */
  forces: z.optional(
    z.array(z.strictObject({ forceN: between(0, MAX_FORCE_N), heightMm: offsetMm })).check(z.maxLength(100)),
  ),
});

export const crossedRollerApplication = z
  .strictObject({
    radialN: optionalBetween(0, MAX_FORCE_N),
    axialN: optionalBetween(0, MAX_FORCE_N),
    momentNm: optionalBetween(0, MAX_FORCE_N),
    table: z.optional(table),
    speedRpm: optionalBetween(0, 1e5),
    swingDeg: optionalBetween(0, 360),
    swingsPerMin: optionalBetween(0, 1e5),
    ...requirementFields,
    /** THK's running accuracy grade. */
    accuracyGrade: z.optional(z.enum(["0", "P6", "P5", "P4", "P2", "PE6", "PE5", "PE4", "PE2", "USP"])),
    seals: z.optional(z.enum(["none", "U", "UU"])),
  })
  .check((payload) => {
    const { table, speedRpm, swingDeg, swingsPerMin } = payload.value;
    for (const load of LOADS) {
      const given = payload.value[load] !== undefined;
      if (table && given) refuse(payload, [load], "give the loads or a table, not both");
      if (!table && !given) refuse(payload, [load], "is required (0 for none), unless a table is given");
    }
    const swings = swingDeg !== undefined || swingsPerMin !== undefined;
    if (speedRpm !== undefined && swings)
      refuse(payload, ["speedRpm"], "give speedRpm or swingDeg with swingsPerMin, not both");
    else if (speedRpm === undefined && !swings)
      refuse(payload, ["speedRpm"], "is required, unless swingDeg and swingsPerMin are given");
    else if (swings && swingDeg === undefined) refuse(payload, ["swingDeg"], "is required with swingsPerMin");
    else if (swings && swingsPerMin === undefined) refuse(payload, ["swingsPerMin"], "is required with swingDeg");
  });

const ownRing = z
  .strictObject({
    pitchDiameterMm: sizeMm,
    dynamicRatingN: between(1, MAX_FORCE_N),
    staticRatingN: between(1, MAX_FORCE_N),
    designation: z.optional(name),
    boreMm: z.optional(sizeMm),
    outerDiameterMm: z.optional(sizeMm),
    widthMm: z.optional(sizeMm),
  })
  .check((payload) => {
    const { boreMm = 0, pitchDiameterMm, outerDiameterMm = Infinity } = payload.value;
    if (boreMm >= pitchDiameterMm)
      refuse(payload, ["boreMm"], `must be less than pitchDiameterMm (${pitchDiameterMm})`);
    if (outerDiameterMm <= pitchDiameterMm)
      refuse(payload, ["outerDiameterMm"], `must exceed pitchDiameterMm (${pitchDiameterMm})`);
  });

const filter = z
  .strictObject({
    ...partFilterFields,
    grade: oneOrMore(z.enum(["standard", "USP"])),
    boreMm: oneOrMore(sizeMm),
    minBoreMm: z.optional(sizeMm),
    maxBoreMm: z.optional(sizeMm),
    minOuterDiameterMm: z.optional(sizeMm),
    maxOuterDiameterMm: z.optional(sizeMm),
    minWidthMm: z.optional(sizeMm),
    maxWidthMm: z.optional(sizeMm),
  })
  .check(refuseCrossedBounds);

const shared = {
  application: crossedRollerApplication,
  installation: z.optional(z.strictObject(installationSchemas.crossedRoller.shape)),
  ...replyFields,
};

export const crossedRollerCheckRequest = z.strictObject({
  part: z.union([name, ownRing]),
  source: z.optional(name),
  ...shared,
});
export const crossedRollerSelectRequest = z.strictObject({ ...shared, filter: z.optional(filter), limit });

export type OwnRing = z.infer<typeof ownRing>;
export type CrossedRollerApplication = z.infer<typeof crossedRollerApplication>;
export type CrossedRollerFilter = z.infer<typeof filter>;
export type CrossedRollerCheckRequest = z.infer<typeof crossedRollerCheckRequest>;
export type CrossedRollerSelectRequest = z.infer<typeof crossedRollerSelectRequest>;
