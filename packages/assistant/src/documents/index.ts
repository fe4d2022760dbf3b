export { type IngestOptions, type IngestProgress, ingestDocuments, listDocuments, removeDocuments } from "./ingest.ts";
export { type DocumentLibrary, openDocuments } from "./library.ts";
export { DEFAULT_DOCUMENTS_FOLDER, type DocumentSummary } from "./store/format.ts";
