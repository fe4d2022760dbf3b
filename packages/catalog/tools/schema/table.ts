import { z } from "zod";
import { cell, lineNumber, lineSpan, localized, refSchema, text } from "./common.ts";

export const columnDictionarySchema = z.record(
  z.string().regex(/^[a-z][A-Za-z0-9]*$/),
  z.strictObject({
    type: z.enum(["number", "string", "boolean"]),
    unit: text.optional(),
    values: z.array(text).optional(),
    label: localized,
    words: z.array(text).default([]),
  }),
);

const column = z.strictObject({
  key: text,
  symbol: text.optional(),
  /** The printed table of this column, where a row joins several. */
  item: text.optional(),
  printedUnit: text.optional(),
  /** Set where the value is no printed cell. */
  origin: z.enum(["designation", "layout"]).optional(),
  /** The condition under which this column holds the key's value. */
  when: z.record(text, cell).optional(),
});

const row = z.strictObject({
  line: z.union([lineNumber, lineSpan]),
  also: z.array(lineNumber).optional(),
  cells: z.array(cell),
  from: z.record(text, lineNumber).optional(),
  unread: z.record(text, text).optional(),
  /** Cells that the extraction damaged (OCR, a split or fused figure): the text as it stands in the source. */
  printedAs: z.record(text, text).optional(),
  variant: text.optional(),
});

export const tableSchema = z.strictObject({
  topic: text,
  family: z
    .enum(["ball-screw", "crossed-roller", "support", "bearing", "locknut", "housing", "shaft", "cover"])
    .optional(),
  title: localized,
  ref: refSchema,
  constants: z.record(text, cell).default({}),
  columns: z.array(column).min(1),
  rows: z.array(row).min(1),
  skipped: z.array(z.strictObject({ lines: lineSpan, reason: text })).default([]),
  remarks: z.array(localized).default([]),
});

export type TableFile = z.infer<typeof tableSchema> & { id: string };
export type RowFile = z.infer<typeof row>;
export type ColumnFile = z.infer<typeof column>;
