import type { Part } from "@raceway/catalog";
import type { Lang } from "@raceway/core";
import type { BillLine } from "../schemas/reply.ts";
import { ITEM_NAMES } from "../wording/bill.ts";
import type { OwnPart } from "./types.ts";

export function isListed(part: Part | OwnPart<unknown> | null | undefined): part is Part {
  return Boolean(part) && part?.source !== "own";
}

/** No line for what is absent, or is the user's own. */
export function billLine(
  role: BillLine["role"],
  part: Part | OwnPart<unknown> | null | undefined,
  lang: Lang,
  quantity = 1,
  orderCode?: string | null,
): BillLine[] {
  if (!isListed(part)) return [];
  return [
    {
      role,
      description: ITEM_NAMES[role][lang],
      designation: orderCode ?? part.designation,
      quantity,
      partId: part.id,
      citations: [part.citation],
    },
  ];
}
