import { z } from "zod";
import { lineNumber, lineSpan, text } from "./common.ts";

const anchor = z.strictObject({
  line: lineNumber,
  page: z.string().regex(/\d+$/),
  /** Where on the page the line stands. `ends-book`: the last topic starts on this page and nothing follows it. */
  position: z.enum(["opens", "on", "closes", "ends-book"]),
  evidence: text,
});

const section = z.strictObject({
  section: text,
  title: text.optional(),
  lines: lineSpan,
  /** Prose needs a note, unless it repeats a section that has one. */
  prose: z.boolean(),
  repeats: z.strictObject({ source: text, section: text }).optional(),
});

export const sourceSchema = z.strictObject({
  title: text,
  maker: text,
  language: text,
  /** The extraction prints some headings apart from their text. */
  headingsDrift: z.boolean().optional(),
  anchors: z.array(anchor),
  sections: z.array(section).min(1),
});

export type SourceFile = z.infer<typeof sourceSchema> & { id: string };
export type Anchor = z.infer<typeof anchor>;
