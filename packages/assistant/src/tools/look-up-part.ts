import { type Part, UnknownPartError } from "@raceway/catalog";
import { columnDictionary, nearParts, queryParts } from "@raceway/catalog/tables";
import { InputError, type Lang } from "@raceway/core";
import { z } from "zod";
import { CitationList } from "../answer/citation-list.ts";
import { productIn } from "../language/product.ts";
import { columnsOf, distinctParts, partHeading, stateParts } from "../lookup/parts/describe.ts";
import { readText } from "../lookup/read/reading.ts";
import { defineTool } from "./tool.ts";

const MAX_PARTS = 6;

/** Every record that an id, a designation or a loosely typed name covers. */
export function partsNamed(name: string, lang: Lang, makers: string[] | undefined, source?: string): Part[] {
  const { family, maker } = productIn(name);
  const loosely = readText({ text: name, lang, family, maker }).subjects[0]?.parts ?? [];
  const byId = queryParts({ designation: name }).filter(({ id }) => id === name);
  const parts = (byId.length > 0 ? byId : loosely).filter(
    (part) => (!makers || makers.includes(part.maker)) && (!source || part.source === source),
  );
  if (parts.length === 0) throw new UnknownPartError(name, source, nearParts(name, { source, makers }));
  return parts;
}

export const lookUpPartTool = defineTool({
  name: "look_up_part",
  description:
    "Gives the catalogue figures of a ball nut, crossed roller ring, support, bearing, locknut, housing, shaft or " +
    "cover: ratings, dimensions, torques, speeds and mass, for every edition, with errata. A figure that is not " +
    "returned is not printed for that part; never take it from a neighbouring one.",
  input: z.strictObject({
    part: z
      .string()
      .min(1)
      .max(100)
      .describe('A designation, however spaced, or a series and size: "RU 124", "AME 63x10"'),
    columns: z
      .array(z.string().max(60))
      .max(20)
      .optional()
      .describe("Column keys, such as dynamicRatingN; all when absent"),
    source: z.string().max(40).optional().describe("One catalogue, such as hiwin-es; all when absent"),
  }),
  async run({ part: name, columns, source }, { lang, makers }) {
    const parts = partsNamed(name, lang, makers, source);
    const printed = columnsOf(parts).filter((key) => key !== "designation");
    const unknown = columns?.findIndex((key) => !Object.hasOwn(columnDictionary(), key)) ?? -1;
    if (unknown >= 0) {
      throw new InputError([
        { path: `columns.${unknown}`, message: `No such column. This part has: ${printed.join(", ")}.` },
      ]);
    }
    const distinct = distinctParts(parts);
    const list = new CitationList();
    const keys = columns?.length ? columns : printed;
    const figures = stateParts(distinct.slice(0, MAX_PARTS).flat(), keys, lang).map((statement) =>
      list.mark(statement),
    );
    const data = {
      figures,
      notPrinted: keys.filter((key) => !printed.includes(key)),
      otherParts: distinct.slice(MAX_PARTS).map(([other]) => partHeading(other as Part, parts, lang)),
    };
    return { data, citations: list.citations };
  },
});
