import type { Localized } from "@raceway/core";
import type { ReplyCitation } from "../answer/schemas.ts";

/** Starts the `source` of every citation of a distributor's document. */
export const DOCUMENT_SOURCE = "document:";

export const OWN_DOCUMENT: Localized = {
  es: "Documento del distribuidor",
  en: "Distributor's document",
  it: "Documento del distributore",
};

export const isDocument = ({ source }: ReplyCitation): boolean => source.startsWith(DOCUMENT_SOURCE);
