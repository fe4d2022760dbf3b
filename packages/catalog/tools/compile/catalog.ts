import type { Note } from "../../src/notes/note.ts";
import type { Disagreement, Erratum } from "../../src/tables/table.ts";
import { cite } from "../cite.ts";
import type { CatalogFiles } from "../read-catalog.ts";
import { compileDisagreement, compileErratum } from "./errata.ts";
import { assignPartIds } from "./part-ids.ts";
import { type CompiledTable, compileTable } from "./table.ts";

export interface CompiledCatalog {
  tables: CompiledTable[];
  proseErrata: Erratum[];
  disagreements: Disagreement[];
  notes: Note[];
  problems: string[];
}

/** Compiles all that it can, so that one run names every faulty file. */
export function compileCatalog(files: CatalogFiles): CompiledCatalog {
  const problems = [...files.problems];
  function each<File extends { id: string }, Result>(
    kind: string,
    list: File[],
    compile: (file: File) => Result[],
  ): Result[] {
    const seen = new Set<string>();
    return list.flatMap((file) => {
      try {
        if (seen.has(file.id)) throw new Error("this id is used twice");
        seen.add(file.id);
        return compile(file);
      } catch (error) {
        problems.push(`${kind}/${file.id}: ${(error as Error).message}`);
        return [];
      }
    });
  }

  const tables = each("tables", files.tables, (file) => [compileTable(files, file)]);
  problems.push(...assignPartIds(tables.map(({ packed }) => packed)));
  const proseErrata = each("errata", files.errata, (file) => {
    if ("ref" in file) return [compileErratum(files, file, cite(files.sources, file.ref))];
    if (!files.tables.some(({ id }) => id === file.table)) throw new Error(`no table is called ${file.table}`);
    return [];
  });
  const disagreements = each("disagreements", files.disagreements, (file) => [compileDisagreement(files, file)]);
  const notes = each("notes", files.notes, ({ refs, derived: _derived, ...note }) => [
    { ...note, citations: refs.map((ref) => cite(files.sources, ref)) },
  ]);
  return { tables, proseErrata, disagreements, notes, problems };
}
