import { findNut } from "@raceway/catalog";
import { equivalentNuts, readOrderCode } from "@raceway/catalog/codes";
import * as z from "zod";
import { part } from "../schemas/catalogue.ts";
import { citation, langParameter, name } from "../schemas/shared.ts";
import { type Route, route } from "./route.ts";
import { refuseUnknownSource } from "./scope.ts";

export const equivalentsQuery = z.object({ source: name.optional(), lang: langParameter });
export const codeQuery = equivalentsQuery.extend({ code: name.describe("However it is spaced") });

const codeReading = z.strictObject({
  kind: z.enum(["ball-screw", "nut", "shaft", "ring", "accessory"]),
  code: z.string().describe("The same code, tidily spelt"),
  parts: z.array(part).describe("Every part that the code may mean; none for a bare shaft"),
  fields: z.array(
    z.strictObject({
      key: z.string(),
      text: z.string(),
      value: z.union([z.string(), z.number(), z.boolean()]),
      label: z.string(),
      meaning: z.string(),
    }),
  ),
  remarks: z.array(z.strictObject({ id: z.string(), message: z.string(), citations: z.array(citation) })),
  citations: z.array(citation),
});

const figure = z.union([z.number(), z.string()]);
const column = z.strictObject({ key: z.string(), label: z.string() });
const equivalent = z.strictObject({
  part,
  sameMaker: z.boolean(),
  matched: z.array(column.extend({ value: figure })),
  differences: z.array(column.extend({ value: figure, otherValue: figure })),
  unknown: z.array(column),
});
const equivalents = z.strictObject({
  part,
  equivalents: z.array(equivalent).describe("Every mounting dimension is known for both, and equal"),
  unconfirmed: z
    .array(equivalent)
    .describe("None is known to differ, but one is unknown: not interchangeable as it stands"),
  notice: z.string().describe("To be shown with the list: a nut runs only on its own maker's shaft"),
});

export const codeRoutes: Route[] = [
  route({
    id: "equivalents",
    method: "GET",
    path: "/v1/parts/{id}/equivalents",
    tag: "Catalogue",
    summary: "Find equivalent nuts",
    description: "Nuts of other makers and editions with the same diameter, lead and mounting, and what differs.",
    query: equivalentsQuery,
    reply: { name: "Equivalents", schema: equivalents },
    errors: [404, 409],
    partField: "id",
    example: { params: { id: "R25-10K4-FSCDIN" }, query: { source: "hiwin-es" } },
    handle({ params: { id = "" }, query: { source, lang }, site: { makers } }) {
      refuseUnknownSource(source);
      const nut = findNut(id, { source, makers });
      return { part: nut, ...equivalentNuts(nut, { lang, makers }) };
    },
  }),
  route({
    id: "readCode",
    method: "GET",
    path: "/v1/codes",
    tag: "Catalogue",
    summary: "Read an order code",
    description:
      "The meaning of each field of a HIWIN, NEFF or THK code. A combination that is not made is a 422 with the reason.",
    query: codeQuery,
    reply: { name: "CodeReading", schema: codeReading },
    errors: [404],
    partField: "code",
    example: { query: { code: "RB25025 UU CC0 P5" } },
    handle({ query: { code, source, lang }, site: { makers } }) {
      refuseUnknownSource(source);
      return readOrderCode(code, { source, lang, makers });
    },
  }),
];
