import { z } from "zod";
import { cell, lineNumber, lineSpan, localized, refSchema, text } from "./common.ts";

const erratum = {
  id: text,
  printed: cell,
  used: cell,
  resolution: z.enum(["corrected", "safer-value", "flagged"]),
  reason: localized,
  evidence: z.array(refSchema),
};

export const erratumSchema = z
  .union([
    z.strictObject({
      ...erratum,
      table: text,
      row: z.union([text, lineNumber]),
      column: text,
      when: z.record(text, cell).optional(),
    }),
    z.strictObject({ ...erratum, subject: localized, ref: refSchema, unit: text.optional() }),
  ])
  .refine((entry) => entry.resolution !== "corrected" || entry.evidence.length > 0, "a correction needs evidence")
  .refine((entry) => entry.resolution !== "flagged" || entry.used === entry.printed, "a flag keeps the printed value");

export const disagreementSchema = z.strictObject({
  id: text,
  subject: localized,
  policy: z.enum(["stricter", "refer-to-maker", "per-edition"]),
  parts: z.array(text).optional(),
  column: text.optional(),
  values: z
    .array(
      z.strictObject({
        value: z.union([z.number(), text]),
        unit: text.optional(),
        label: localized.optional(),
        ref: refSchema,
      }),
    )
    .min(2),
});

export const exceptionSchema = z.strictObject({ linter: text, subjects: z.array(text).min(1), reason: text });
export const unusedSchema = z.strictObject({ source: text, lines: lineSpan, reason: text });

export type ErratumFile = z.infer<typeof erratumSchema>;
export type DisagreementFile = z.infer<typeof disagreementSchema>;
export type ExceptionFile = z.infer<typeof exceptionSchema>;
export type UnusedFile = z.infer<typeof unusedSchema>;
