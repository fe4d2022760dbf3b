import { ballScrewOrderCode } from "@raceway/catalog/codes";
import { billLine } from "../reply/bill.ts";
import type { Axis } from "../reply/types.ts";
import type { Worksheet } from "../reply/worksheet.ts";
import type { BillLine } from "../schemas/reply.ts";
import { lacksEnds } from "./axis.ts";
import type { Design } from "./design.ts";
import type { Screw } from "./screw.ts";
import type { Sizing } from "./sizing.ts";

/** Null for the user's own ratings, where the maker has no code form, and for what is not made. */
export function orderCodeOf({ nut }: Screw, { lengths, accuracy }: Sizing, sheet: Worksheet): string | null {
  if (!nut) return null;
  const { threadLengthMm, totalLengthMm } = lengths;
  const { code, refusals, remarks } = ballScrewOrderCode(nut, {
    threadLengthMm,
    totalLengthMm,
    accuracyClass: accuracy?.chosen.class,
  });
  for (const { id, citations } of remarks) if (id === "namesakes" || id === "seal-open") sheet.note(id, citations);
  if (refusals[0])
    sheet.note(refusals[0].id === "no-code-form" ? "no-code-form" : "not-orderable", refusals[0].citations);
  return code;
}

/** A maker that sells nut and shaft apart gets a line for each. */
function screwLines({ nut }: Screw, sizing: Sizing, design: Design, orderCode: string | null): BillLine[] {
  const { words } = design.sheet;
  // A bill travels to carts and spreadsheets without the reply's notes, so the line itself says what its length lacks.
  const caveat = lacksEnds(design, sizing) ? `; ${words.items["without-ends"]}` : "";
  if (!nut?.shaftDesignation) {
    const lines = billLine("ball-screw", nut, words, 1, orderCode);
    return orderCode ? lines.map((line) => ({ ...line, description: line.description + caveat })) : lines;
  }
  const designation = `${nut.shaftDesignation} × ${sizing.lengths.totalLengthMm} mm`;
  return [
    ...billLine("nut", nut, words),
    { role: "shaft", description: words.items.shaft + caveat, designation, quantity: 1, citations: [] },
  ];
}

export function billOf(screw: Screw, design: Design, sizing: Sizing, axis: Axis, orderCode: string | null): BillLine[] {
  const { words } = design.sheet;
  return [
    ...screwLines(screw, sizing, design, orderCode),
    ...billLine("fixed-support", axis.fixedSupport?.part, words, axis.fixedSupport?.quantity),
    ...billLine("floating-support", axis.floatingSupport?.part, words),
    ...billLine("nut-housing", axis.housing, words),
    ...billLine("cover", design.installation.cover === "telescopic" ? axis.cover : null, words, 2),
  ];
}
