import { z } from "zod";
import { localized, refSchema, text } from "./common.ts";

const MAX_NOTE_CHARS = 800;

const family = z.enum(["ball-screw", "crossed-roller"]);
const phrases = z.array(text).min(1);
const phrasesByLang = z.strictObject({ es: phrases, en: phrases, it: phrases });
const noteText = text.max(MAX_NOTE_CHARS);

export const noteSchema = z.strictObject({
  family,
  makers: phrases,
  title: localized,
  text: z.strictObject({ es: noteText, en: noteText, it: noteText }),
  asks: phrasesByLang,
  keywords: phrasesByLang,
  refs: z.array(refSchema).min(1),
  /** Figures in the text that the cited lines do not print as such, each with how it follows from them. */
  derived: z.record(text, text).optional(),
});

export const glossarySchema = z.array(phrasesByLang.extend({ id: text, family: family.optional() }));

export type NoteFile = z.infer<typeof noteSchema> & { id: string };
