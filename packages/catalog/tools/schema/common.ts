import { z } from "zod";

export const text = z.string().min(1);
export const localized = z.strictObject({ es: text, en: text, it: text });
export const lineNumber = z.int().positive();
export const lineSpan = z.tuple([lineNumber, lineNumber]).refine(([first, last]) => first <= last, "runs backwards");
export const cell = z.union([z.number(), text, z.boolean(), z.null()]);

/** How data cites a catalogue. Pages are never typed: they follow from the lines and the page map. */
export const refSchema = z.strictObject({ source: text, section: text, item: text.optional(), lines: lineSpan });

export type Ref = z.infer<typeof refSchema>;
export type LineSpan = z.infer<typeof lineSpan>;
