import * as z from "zod/mini";
import { checkReplyFields, citations, figure, selectReplyFields } from "./reply.ts";

const results = z.strictObject({
  radialN: z.number(),
  axialN: z.number(),
  momentNm: z.number(),
  /** Pc, before the load factor. */
  equivalentLoadN: figure,
  staticEquivalentLoadN: figure,
  lifeRev: figure,
  lifeH: figure,
  staticSafety: figure,
  permissibleMomentNm: figure,
  permissibleAxialN: figure,
});

const ring = z.strictObject({
  clearance: z.nullable(
    z.strictObject({
      class: z.string(),
      minUm: figure,
      maxUm: figure,
      minStartingTorqueNm: figure,
      maxStartingTorqueNm: figure,
      citations,
    }),
  ),
  accuracyGrade: z.nullable(z.string()),
  runOut: z.array(z.strictObject({ ring: z.enum(["inner", "outer"]), radialUm: figure, axialUm: figure, citations })),
  shaftShoulderMm: figure,
  housingShoulderMm: figure,
});

export const crossedRollerCheckReply = z.strictObject({ ...checkReplyFields, results, ring });
export const crossedRollerSelectReply = z.strictObject({
  candidates: z.array(crossedRollerCheckReply),
  ...selectReplyFields,
});

export type CrossedRollerResults = z.infer<typeof results>;
export type RingDetails = z.infer<typeof ring>;
