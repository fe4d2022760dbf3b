import * as z from "zod";
import { citation, localized, partChoice } from "./shared.ts";

const cell = z.union([z.number(), z.string(), z.boolean(), z.null()]);
const size = z.number().nullish();

export const erratum = z.looseObject({
  id: z.string(),
  column: z.string().optional().describe("The cell at fault; a misprint in prose has a subject instead"),
  subject: localized.optional(),
  printed: cell,
  used: cell,
  unit: z.string().optional(),
  resolution: z.enum(["corrected", "safer-value", "flagged"]),
  reason: localized,
  citation,
  evidence: z.array(citation),
});

export const disagreement = z.strictObject({
  id: z.string(),
  subject: localized,
  policy: z.enum(["stricter", "refer-to-maker", "per-edition"]),
  parts: z.array(z.string()).optional(),
  column: z.string().optional(),
  values: z.array(
    z.strictObject({
      value: z.union([z.number(), z.string()]),
      unit: z.string().optional(),
      label: localized.optional(),
      citation,
    }),
  ),
});

const record = z.looseObject({
  table: z.string(),
  source: z.string(),
  maker: z.string(),
  citation,
  errata: z.array(erratum),
  printed: z
    .record(z.string(), z.strictObject({ value: z.number(), unit: z.string() }))
    .optional()
    .describe("The figures as printed, where they were converted from another unit"),
  unread: z.record(z.string(), z.string()).optional().describe("Why a printed cell is null"),
  estimated: z.array(z.string()).optional().describe("Keys whose value is an estimate"),
});

export const part = record
  .extend({
    id: z.string(),
    family: z.string(),
    designation: z.string(),
    series: z.string(),
    dynamicRatingN: size,
    staticRatingN: size,
    nominalDiameterMm: size,
    leadMm: size,
    rootDiameterMm: size,
    boreMm: size,
    outerDiameterMm: size,
    pitchDiameterMm: size,
    widthMm: size,
    disagreements: z.array(disagreement).optional().describe("Where another edition prints something else"),
  })
  .describe("Every printed column is a further key; the part's table describes them");

export const partList = z.strictObject({
  total: z.int(),
  parts: z.array(part),
  nearMatches: z.array(partChoice).optional().describe("When no part has the designation"),
});

const tableHeading = {
  id: z.string(),
  topic: z.string(),
  family: z.string().optional().describe("Set where the rows are parts"),
  source: z.string(),
  title: localized,
  citation,
};

export const tableList = z.strictObject({ tables: z.array(z.strictObject({ ...tableHeading, rowCount: z.int() })) });

export const table = z.strictObject({
  ...tableHeading,
  columns: z.array(
    z.strictObject({
      key: z.string(),
      type: z.enum(["number", "string", "boolean"]),
      unit: z.string().optional(),
      values: z.array(z.string()).optional(),
      label: localized,
      symbol: z.string().optional().describe("The heading as printed"),
      item: z.string().optional(),
    }),
  ),
  remarks: z.array(localized),
  records: z.array(record),
});

export const errataList = z.strictObject({
  errata: z.array(
    erratum.extend({ table: z.string().optional(), partId: z.string().optional(), designation: z.string().optional() }),
  ),
  disagreements: z.array(disagreement),
});

export const sourceList = z.strictObject({
  sources: z.array(
    z.strictObject({
      id: z.string(),
      title: z.string(),
      maker: z.string(),
      language: z.string(),
      url: z.string().optional().describe("Where the site publishes it"),
    }),
  ),
});
