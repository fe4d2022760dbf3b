import type { BillLine, Verdict } from "@raceway/selector";
import type { Design } from "@raceway/selector/design";

export interface ChosenPart {
  id: string;
  designation: string;
  source: string;
  family: Design["family"];
}

export interface QuoteLine extends Omit<BillLine, "citations"> {
  /** From the stock list, where it has the item. */
  sku?: string;
  /** Of one item, in the request's currency. */
  price?: number;
}

export interface QuoteRequest {
  design: Design;
  /** Opens the design on the page that it was made on. Null if the design is too large for a link. */
  shareUrl: string | null;
  part: ChosenPart;
  orderCode: string | null;
  verdict: Verdict;
  /** How many sets are wanted; the bill of materials lists one. */
  quantity: number;
  billOfMaterials: QuoteLine[];
  currency: string;
}

export interface StockReport {
  /** Rows that name a catalogue part. */
  matched: number;
  problems: { line: number; message: string }[];
}

export interface SelectorFault {
  source: "stock" | "house-rules" | "design" | "attribute";
  message: string;
}

interface SelectorEvents {
  "raceway-change": CustomEvent<{ design: Design }>;
  "raceway-part": CustomEvent<{ part: ChosenPart | null }>;
  "raceway-quote": CustomEvent<QuoteRequest>;
  "raceway-stock": CustomEvent<StockReport>;
  "raceway-error": CustomEvent<SelectorFault>;
}

declare global {
  interface GlobalEventHandlersEventMap extends SelectorEvents {}
}

export function chosenPartOf({ id, designation, source, family }: ChosenPart): ChosenPart {
  return { id, designation, source, family };
}
