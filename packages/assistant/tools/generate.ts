import { fileURLToPath } from "node:url";
import { glossary, notes } from "@raceway/catalog/notes";
import { writeModule } from "@raceway/catalog/tools";
import { buildIndex } from "./build-index.ts";

writeModule({
  path: fileURLToPath(new URL("../src/generated/note-index.ts", import.meta.url)),
  imports: 'import type { NoteIndex } from "../retrieval/note-index.ts";',
  type: "NoteIndex",
  data: buildIndex(notes(), glossary()),
});
console.log(`Indexed ${notes().length} notes.`);
