export { default as glossary } from "../generated/glossary.ts";
export { default as notes } from "../generated/notes.ts";
export type { GlossaryEntry, Note, NoteFamily } from "./note.ts";
