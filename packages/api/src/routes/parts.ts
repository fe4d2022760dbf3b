import { type Disagreement, disagreementsFor, type Part, UnknownPartError } from "@raceway/catalog";
import { findPart, nearParts, queryParts, sources, tables } from "@raceway/catalog/tables";
import * as z from "zod";
import { LIMITS } from "../limits.ts";
import { part, partList } from "../schemas/catalogue.ts";
import { name } from "../schemas/shared.ts";
import { type Call, type Route, route } from "./route.ts";
import { refuseUnknown, refuseUnknownSource } from "./scope.ts";

const sizeMm = z.number().min(0).optional();

export const partsQuery = z.object({
  designation: name.optional().describe("An id, or a whole designation in any case, spacing or decimal mark"),
  source: name.optional().describe("A catalogue edition; /v1/sources lists them"),
  family: name.optional().describe("ball-screw, crossed-roller, support, bearing, locknut, housing, shaft or cover"),
  maker: name.optional(),
  series: name.optional(),
  nominalDiameterMm: sizeMm,
  leadMm: sizeMm,
  boreMm: sizeMm,
  limit: z.int().min(0).max(LIMITS.partsPerPage).default(100),
  offset: z.int().min(0).default(0),
});

export const partQuery = z.object({
  source: name.optional().describe("Tells namesakes apart when id is a designation"),
});

function described(found: Part): Part & { disagreements: readonly Disagreement[] } {
  const { dynamicRatingN = null, staticRatingN = null } = found;
  return { ...found, dynamicRatingN, staticRatingN, disagreements: disagreementsFor(found) };
}

function listParts({ query, site: { makers } }: Call<z.output<typeof partsQuery>>): object {
  const { designation, source, family, limit, offset, series, ...exact } = query;
  refuseUnknownSource(source);
  refuseUnknown(
    "family",
    family,
    tables().flatMap((table) => table.family ?? []),
  );
  refuseUnknown(
    "maker",
    exact.maker,
    sources().map(({ maker }) => maker),
  );
  const named = queryParts({ designation, source, family, makers });
  const wanted = Object.entries(exact);
  const matches = named.filter(
    (each) =>
      wanted.every(([key, value]) => each[key] === value) &&
      (series === undefined || each.series.toUpperCase() === series.toUpperCase()),
  );
  const page = { total: matches.length, parts: matches.slice(offset, offset + limit).map(described) };
  if (designation === undefined || named.length > 0) return page;
  const { nearMatches } = new UnknownPartError(designation, source, nearParts(designation, { source, makers }));
  return { ...page, nearMatches };
}

export const partRoutes: Route[] = [
  route({
    id: "parts",
    method: "GET",
    path: "/v1/parts",
    tag: "Catalogue",
    summary: "List parts",
    description: "Nuts, rings, supports and accessories, each with every printed column, its citation and its errata.",
    query: partsQuery,
    reply: { name: "PartList", schema: partList },
    example: { query: { designation: "r32-10k5 fscdin", source: "hiwin-es" } },
    handle: listParts,
  }),
  route({
    id: "part",
    method: "GET",
    path: "/v1/parts/{id}",
    tag: "Catalogue",
    summary: "Get a part",
    description: "By id, or by a designation that names one part.",
    query: partQuery,
    reply: { name: "Part", schema: part },
    errors: [404, 409],
    partField: "id",
    example: { params: { id: "RB25025" } },
    handle({ params: { id = "" }, query: { source }, site: { makers } }) {
      refuseUnknownSource(source);
      return described(findPart(id, { source, makers }));
    },
  }),
];
