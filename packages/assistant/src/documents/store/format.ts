import { LANGS } from "@raceway/core";
import { z } from "zod";

export const DEFAULT_DOCUMENTS_FOLDER = "raceway-documents";
export const INDEX_VERSION = 1;
export const COPY_NAME = /^[0-9a-f]{64}\.(?:pdf|txt)$/;

export const webUrl = z.url({ protocol: /^https?$/ });

// Only text is stored. The search terms are rebuilt from it, so better matching never outdates an index.
const documentSchema = z.object({
  /** The file's name, by which it is replaced or removed. */
  name: z.string().min(1),
  title: z.string().min(1),
  lang: z.enum(LANGS),
  /** Its copy in `files/`, named by its SHA-256. */
  copy: z.string().regex(COPY_NAME),
  /** Where the distributor publishes it, if not through this server. */
  url: webUrl.optional(),
  /** Every page in order, blank ones too. A text file without page breaks has one, with no label. */
  pages: z.array(z.object({ label: z.string().nullable(), text: z.string() })),
});

export const indexSchema = z.object({ version: z.literal(INDEX_VERSION), documents: z.array(documentSchema) });

export type StoredDocument = z.infer<typeof documentSchema>;
export type Page = StoredDocument["pages"][number];

export interface DocumentSummary {
  name: string;
  title: string;
  pages: number;
  /** The labels of pages with no text, which answers cannot quote. */
  blankPages: string[];
}

export function summaryOf({ name, title, pages }: StoredDocument): DocumentSummary {
  const blankPages = pages.flatMap(({ label, text }) => (text === "" && label !== null ? [label] : []));
  return { name, title, pages: pages.length, blankPages };
}
