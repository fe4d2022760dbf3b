import { LANGS } from "@raceway/core";
import * as z from "zod";

export const name = z.string().min(1).max(200);
export const langParameter = z.enum(LANGS).default("en").describe("The language of labels and messages");
export const localized = z.record(z.enum(LANGS), z.string());

export const citation = z.strictObject({
  source: z.string().describe("The catalogue edition, such as hiwin-es"),
  title: z.string(),
  section: z.string().describe("The catalogue's own number, or its heading where it has none"),
  item: z.string().optional().describe("A table, formula or figure"),
  pages: z.array(z.string()).describe("Printed page labels; empty when the source shows none"),
  pageBasis: z.enum(["exact", "range", "none"]).describe("range means somewhere in these pages"),
});

export const partChoice = z.strictObject({
  id: z.string(),
  designation: z.string(),
  source: z.string(),
  variant: z.string().optional(),
  process: z.string().optional(),
  dynamicRatingN: z.number().nullish(),
});

export const problem = z.strictObject({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  detail: z.string(),
  errors: z
    .array(z.strictObject({ path: z.string().describe("Dotted; empty for the whole request"), message: z.string() }))
    .min(1),
  requestId: z.string().optional(),
  nearMatches: z.array(partChoice).optional().describe("With 404 for a part"),
  choices: z.array(partChoice).optional().describe("With 409: ask again with one of these ids"),
});
