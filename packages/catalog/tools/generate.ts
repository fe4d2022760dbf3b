import { fileURLToPath } from "node:url";
import type { Library } from "../src/tables/library.ts";
import type { PackedTable } from "../src/tables/packed.ts";
import { compileCatalog } from "./compile/catalog.ts";
import { readCatalog } from "./read-catalog.ts";
import { report } from "./report.ts";
import { writeModule } from "./write-module.ts";

const files = readCatalog();
const { tables, proseErrata, disagreements, notes, problems } = compileCatalog(files);

function write(name: string, type: string, typeFile: string, data: unknown): void {
  const path = fileURLToPath(new URL(`../src/generated/${name}.ts`, import.meta.url));
  writeModule({ path, imports: `import type { ${type.replace("[]", "")} } from "../${typeFile}.ts";`, type, data });
}

/** Separate modules, so that a page loads only the tables that sizing needs. */
function moduleOf({ family, topic }: PackedTable): string {
  if (family === "ball-screw") return "nuts";
  if (family === "crossed-roller") return "rings";
  return files.sizingTopics.includes(topic) ? "sizing-tables" : "library";
}

const tablesIn = (name: string): PackedTable[] =>
  tables.map(({ packed }) => packed).filter((table) => moduleOf(table) === name);

const library: Library = {
  sources: files.sources.map(({ id, title, maker, language }) => ({ id, title, maker, language })),
  columns: files.columns,
  headings: Object.fromEntries(tables.map(({ packed, heading }) => [packed.id, heading])),
  tables: tablesIn("library"),
  proseErrata,
};

for (const name of ["nuts", "rings", "sizing-tables"]) write(name, "PackedTable[]", "tables/packed", tablesIn(name));
write("library", "Library", "tables/library", library);
write("disagreements", "Disagreement[]", "tables/table", disagreements);
write("notes", "Note[]", "notes/note", notes);
write("glossary", "GlossaryEntry[]", "notes/note", files.glossary);
report(problems, `Compiled ${tables.length} tables and ${notes.length} notes.`);
