import { installationSchemas } from "@raceway/rules";
import * as z from "zod/mini";
import { accuracyClass, ballScrewApplication } from "./ball-screw-application.ts";
import {
  between,
  limit,
  MAX_FORCE_N,
  name,
  oneOrMore,
  optionalBetween,
  partFilterFields,
  refuse,
  refuseCrossedBounds,
  replyFields,
} from "./fields.ts";

const sizeMm = between(0.1, 10_000);
const process = z.enum(["rolled", "peeled", "ground"]);
const nutArrangement = z.enum(["single", "double"]);

const ownNut = z
  .strictObject({
    nominalDiameterMm: sizeMm,
    leadMm: sizeMm,
    rootDiameterMm: sizeMm,
    dynamicRatingN: between(1, MAX_FORCE_N),
    staticRatingN: between(1, MAX_FORCE_N),
    designation: z.optional(name),
    /** Whose method and limits apply. */
    maker: z.optional(z.enum(["hiwin", "neff"])),
    process: z.optional(process),
    nutArrangement: z.optional(nutArrangement),
    nutLengthMm: z.optional(sizeMm),
    stiffnessNPerUm: optionalBetween(0.001, 1e6),
  })
  .check((payload) => {
    const { rootDiameterMm, nominalDiameterMm } = payload.value;
    if (rootDiameterMm >= nominalDiameterMm) {
      refuse(payload, ["rootDiameterMm"], `must be less than nominalDiameterMm (${nominalDiameterMm})`);
    }
  });

const filter = z
  .strictObject({
    ...partFilterFields,
    process: oneOrMore(process),
    nutForm: oneOrMore(z.enum(["flanged", "cylindrical", "threaded"])),
    nutArrangement: oneOrMore(nutArrangement),
    nutRole: oneOrMore(z.enum(["standard", "rotating", "safety", "heavy-load"])),
    threadHand: z.optional(z.enum(["right", "left"])),
    nominalDiameterMm: oneOrMore(sizeMm),
    minDiameterMm: z.optional(sizeMm),
    maxDiameterMm: z.optional(sizeMm),
    leadMm: oneOrMore(sizeMm),
    minLeadMm: z.optional(sizeMm),
    maxLeadMm: z.optional(sizeMm),
    /** Parts made in this class or a finer one; they are then checked in it. */
    accuracyClass: z.optional(accuracyClass),
    maxMotorSpeedRpm: optionalBetween(1, 1e6),
  })
  .check(refuseCrossedBounds);

const shared = {
  application: ballScrewApplication,
  installation: z.optional(z.strictObject(installationSchemas.ballScrew.shape)),
  ...replyFields,
};

export const ballScrewCheckRequest = z.strictObject({
  part: z.union([name, ownNut]),
  source: z.optional(name),
  ...shared,
});
export const ballScrewSelectRequest = z.strictObject({ ...shared, filter: z.optional(filter), limit });

export type OwnNut = z.infer<typeof ownNut>;
export type BallScrewFilter = z.infer<typeof filter>;
export type BallScrewCheckRequest = z.infer<typeof ballScrewCheckRequest>;
export type BallScrewSelectRequest = z.infer<typeof ballScrewSelectRequest>;
