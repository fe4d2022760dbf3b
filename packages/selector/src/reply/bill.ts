import type { Part } from "@raceway/catalog";
import type { BillLine } from "../schemas/reply.ts";
import type { Wording } from "../wording/wording.ts";
import type { OwnPart } from "./types.ts";

export function isListed(part: Part | OwnPart<unknown> | null | undefined): part is Part {
  return Boolean(part) && part?.source !== "own";
}

/** No line for what is absent, or is the user's own. */
export function billLine(
  role: BillLine["role"],
  part: Part | OwnPart<unknown> | null | undefined,
  words: Wording,
  quantity = 1,
  orderCode?: string | null,
): BillLine[] {
  if (!isListed(part)) return [];
  return [
    {
      role,
      description: words.items[role],
      designation: orderCode ?? part.designation,
      quantity,
      partId: part.id,
      citations: [part.citation],
    },
  ];
}
