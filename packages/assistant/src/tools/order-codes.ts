import { findNut } from "@raceway/catalog";
import { equivalentNuts, readOrderCode } from "@raceway/catalog/codes";
import { z } from "zod";
import { CitationList } from "../answer/citation-list.ts";
import { stateEquivalent } from "../lookup/parts/codes.ts";
import { defineTool } from "./tool.ts";

const MAX_EQUIVALENTS = 12;

export const readOrderCodeTool = defineTool({
  name: "read_order_code",
  description: "Explains a HIWIN, NEFF or THK order code field by field, or says why that combination is not made.",
  input: z.strictObject({ code: z.string().min(1).max(200).describe('Such as "RB25025 UU CC0 P5"') }),
  async run({ code }, { lang, makers }) {
    const reading = readOrderCode(code, { lang, makers });
    const list = new CitationList();
    const data = {
      code: list.mark({ text: reading.code, citations: reading.citations }),
      fields: reading.fields.map(({ text, label, meaning }) => ({ text, label, meaning })),
      remarks: reading.remarks.map(({ message, citations }) => list.mark({ text: message, citations })),
    };
    return { data, citations: list.citations };
  },
});

export const equivalentNutsTool = defineTool({
  name: "find_equivalent_nuts",
  description:
    "Lists the nuts of other makers and editions with the same diameter, lead and mounting dimensions, and what differs.",
  input: z.strictObject({
    part: z.string().min(1).max(100).describe("A nut's designation or id"),
    source: z.string().max(40).optional().describe("Its catalogue, where several print that designation"),
  }),
  async run({ part, source }, { lang, makers }) {
    const nut = findNut(part, { source, makers });
    const { equivalents, notice } = equivalentNuts(nut, { lang, makers });
    const list = new CitationList();
    const data = {
      nut: list.mark({ text: nut.designation, citations: [nut.citation] }),
      equivalents: equivalents.slice(0, MAX_EQUIVALENTS).map((other) => list.mark(stateEquivalent(other, lang))),
      notice,
    };
    return { data, citations: list.citations };
  },
});
