import { z } from "zod";
import { CitationList } from "../answer/citation-list.ts";
import { noteStatement } from "../answer/note-answer.ts";
import { findNotes } from "../retrieval/find-notes.ts";
import { defineTool } from "./tool.ts";

const NOTES_RETURNED = 4;

export const searchNotesTool = defineTool({
  name: "search_notes",
  description:
    "Searches the catalogues' advice on design, fitting, lubrication, storage and faults of ball screws (HIWIN, NEFF) " +
    "and crossed roller bearings (THK). Returns the nearest notes, best first; use only those that answer the question. " +
    "No notes means that the catalogues do not say.",
  input: z.strictObject({
    query: z.string().min(1).max(1000).describe("One topic, in Spanish, English or Italian"),
    family: z.enum(["ball-screw", "crossed-roller"]).optional(),
    maker: z.string().max(40).optional().describe("hiwin, neff or thk, if the user names one"),
  }),
  async run({ query, family, maker }, { lang, makers }) {
    const { hits } = findNotes(query, NOTES_RETURNED, { family, maker: maker?.toLowerCase(), lang, makers });
    const list = new CitationList();
    const notes = hits.map(({ note }) => ({
      family: note.family,
      makers: note.makers,
      text: list.mark(noteStatement(note, lang, { brief: false })),
    }));
    return { data: { notes }, citations: list.citations };
  },
});
