import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { z } from "zod";
import type { GlossaryEntry } from "../src/notes/note.ts";
import type { ColumnDefinition } from "../src/tables/table.ts";
import {
  type DisagreementFile,
  disagreementSchema,
  type ErratumFile,
  type ExceptionFile,
  erratumSchema,
  exceptionSchema,
  type UnusedFile,
  unusedSchema,
} from "./schema/findings.ts";
import { glossarySchema, type NoteFile, noteSchema } from "./schema/note.ts";
import { type SourceFile, sourceSchema } from "./schema/source.ts";
import { columnDictionarySchema, type TableFile, tableSchema } from "./schema/table.ts";

export const PROJECT_ROOT: string = fileURLToPath(new URL("../../..", import.meta.url));
const CATALOG_FOLDER: string = join(PROJECT_ROOT, "catalog");

/** The files of catalog/, as written. A file that fails its schema is left out and named in `problems`. */
export interface CatalogFiles {
  sources: SourceFile[];
  columns: Record<string, ColumnDefinition>;
  tables: TableFile[];
  errata: ErratumFile[];
  disagreements: DisagreementFile[];
  exceptions: ExceptionFile[];
  unused: UnusedFile[];
  notes: NoteFile[];
  glossary: GlossaryEntry[];
  sizingTopics: string[];
  problems: string[];
}

export function jsonFilesIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".json"))
    .map((name) => name.replaceAll(sep, "/"))
    .sort();
}

function readJson<T>(path: string, name: string, schema: z.ZodType<T>, problems: string[]): T | undefined {
  if (!existsSync(path)) return undefined;
  try {
    const result = schema.safeParse(JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, "")));
    if (result.success) return result.data;
    for (const issue of result.error.issues) problems.push(`${name}: ${issue.path.join(".")}: ${issue.message}`);
  } catch (error) {
    problems.push(`${name}: not JSON in UTF-8 (${(error as Error).message})`);
  }
  return undefined;
}

export function readSources(): SourceFile[] {
  return readFolder(CATALOG_FOLDER, "sources", sourceSchema, []).map(([id, source]) => ({ id, ...source }));
}

function readFolder<T>(root: string, folder: string, schema: z.ZodType<T>, problems: string[]): [string, T][] {
  return jsonFilesIn(join(root, folder)).flatMap((name): [string, T][] => {
    const data = readJson(join(root, folder, name), `${folder}/${name}`, schema, problems);
    return data === undefined ? [] : [[name.replace(/\.json$/, ""), data]];
  });
}

export function readCatalog(root: string = CATALOG_FOLDER): CatalogFiles {
  const problems: string[] = [];
  const named = <T>(folder: string, schema: z.ZodType<T>): (T & { id: string })[] =>
    readFolder(root, folder, schema, problems).map(([id, data]) => ({ id, ...data }));
  const listed = <T>(folder: string, schema: z.ZodType<T>): T[] =>
    readFolder(root, folder, z.array(schema), problems).flatMap(([, entries]) => entries);

  const columns: Record<string, ColumnDefinition> = {};
  for (const [name, dictionary] of readFolder(root, "columns", columnDictionarySchema, problems)) {
    for (const [key, definition] of Object.entries(dictionary)) {
      if (key in columns) problems.push(`columns/${name}.json: ${key} is defined twice`);
      columns[key] = definition;
    }
  }
  return {
    sources: named("sources", sourceSchema),
    columns,
    tables: named("tables", tableSchema),
    errata: listed("errata", erratumSchema),
    disagreements: listed("disagreements", disagreementSchema),
    exceptions: listed("exceptions", exceptionSchema),
    unused: listed("unused", unusedSchema),
    notes: named("notes", noteSchema),
    glossary: readJson(join(root, "glossary.json"), "glossary.json", glossarySchema, problems) ?? [],
    sizingTopics: readJson(join(root, "sizing-topics.json"), "sizing-topics.json", z.array(z.string()), problems) ?? [],
    problems,
  };
}
