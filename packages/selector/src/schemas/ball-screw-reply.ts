import * as z from "zod/mini";
import { checkReplyFields, citations, figure, part, phases, selectReplyFields } from "./reply.ts";

const results = z.strictObject({
  meanSpeedRpm: z.number(),
  maxSpeedRpm: z.number(),
  maxForceN: z.number(),
  meanLoadN: figure,
  /** NEFF only: the mean of both load directions together, with the load factor, on which its life formula rests. */
  pooledLoadN: z.optional(z.number()),
  preloadN: figure,
  liftOffN: figure,
  lifeRev: figure,
  lifeH: figure,
  lifeKm: figure,
  requiredDynamicRatingN: figure,
  staticSafety: figure,
  criticalSpeedRpm: figure,
  permissibleSpeedRpm: figure,
  bucklingLoadN: figure,
  permissibleBucklingN: figure,
  dn: z.number(),
  driveTorqueNm: z.number(),
  backDriveTorqueNm: z.number(),
  preloadTorqueNm: z.number(),
  motorSpeedRpm: z.number(),
  motorTorqueNm: z.number(),
  peakTorqueNm: z.number(),
  rmsTorqueNm: z.number(),
  loadInertiaKgM2: z.number(),
  inertiaRatio: figure,
  powerKw: z.number(),
  strokeMm: z.number(),
  threadLengthMm: z.number(),
  totalLengthMm: z.number(),
  leadErrorUm: figure,
  axialPlayMm: figure,
  shaftStiffnessNPerUm: figure,
  nutStiffnessNPerUm: figure,
  supportStiffnessNPerUm: figure,
  totalStiffnessNPerUm: figure,
  thermalGrowthMm: z.number(),
});

const support = z.nullable(
  z.strictObject({
    part,
    quantity: z.number(),
    shaftEnd: z.nullable(z.strictObject({ designation: z.string(), lengthMm: figure, citations })),
  }),
);

const lubrication = z.strictObject({
  lubricant: z.enum(["grease", "semi-fluid", "oil"]),
  unit: z.string(),
  /** Given `firstDoses` times before start-up. */
  firstAmount: figure,
  firstDoses: figure,
  repeatAmount: figure,
  intervalKm: figure,
  intervalH: figure,
  citations,
});

const axis = z.strictObject({
  fixedSupport: support,
  floatingSupport: support,
  housing: z.nullable(part),
  cover: z.nullable(part),
  accuracy: z.nullable(z.strictObject({ class: z.string(), variation300Um: z.number(), citations })),
  lubrication: z.nullable(lubrication),
});

export const ballScrewCheckReply = z.strictObject({
  ...checkReplyFields,
  results,
  axis,
  /** The phases built from a `motion`; absent when the request gave its own. */
  phases: z.optional(phases),
});

export const ballScrewSelectReply = z.strictObject({ candidates: z.array(ballScrewCheckReply), ...selectReplyFields });

export type BallScrewResults = z.infer<typeof results>;
export type Lubrication = z.infer<typeof lubrication>;
