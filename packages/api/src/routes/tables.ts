import { disagreements } from "@raceway/catalog";
import { proseErrata, type Table, tables } from "@raceway/catalog/tables";
import * as z from "zod";
import { Refusal } from "../problems/problem.ts";
import { errataList, sourceList, table, tableList } from "../schemas/catalogue.ts";
import { name } from "../schemas/shared.ts";
import type { Site } from "../sites/site.ts";
import { type Route, route } from "./route.ts";
import { refuseUnknown, refuseUnknownSource, sourcesOf } from "./scope.ts";

export const errataQuery = z.object({ source: name.optional() });
export const tablesQuery = errataQuery.extend({
  topic: name.optional().describe("Tables of one topic share column keys"),
});

function visibleSources(site: Site, source?: string): Set<string> {
  refuseUnknownSource(source);
  return new Set(sourcesOf(site).flatMap(({ id }) => ((source ?? id) === id ? id : [])));
}

function tablesOf(site: Site, source?: string): Table[] {
  const visible = visibleSources(site, source);
  return tables().filter((each) => visible.has(each.source));
}

function errataOf(site: Site, source: string | undefined): object {
  const visible = visibleSources(site, source);
  const inTables = tablesOf(site, source).flatMap(({ records }) =>
    records.flatMap(({ errata, table, id, designation }) =>
      errata.map((erratum) => ({ ...erratum, table, partId: id, designation: designation ?? undefined })),
    ),
  );
  return {
    errata: [...inTables, ...proseErrata().filter(({ citation }) => visible.has(citation.source))],
    disagreements: disagreements().filter(({ values }) => values.some(({ citation }) => visible.has(citation.source))),
  };
}

export const tableRoutes: Route[] = [
  route({
    id: "tables",
    method: "GET",
    path: "/v1/tables",
    tag: "Catalogue",
    summary: "List tables",
    query: tablesQuery,
    reply: { name: "TableList", schema: tableList },
    example: { query: { topic: "rings" } },
    handle({ site, query: { source, topic } }) {
      refuseUnknown(
        "topic",
        topic,
        tables().map((each) => each.topic),
      );
      const listed = tablesOf(site, source).filter((each) => (topic ?? each.topic) === each.topic);
      return {
        tables: listed.map(({ columns: _columns, remarks: _remarks, records, ...heading }) => ({
          ...heading,
          rowCount: records.length,
        })),
      };
    },
  }),
  route({
    id: "table",
    method: "GET",
    path: "/v1/tables/{source}/{name}",
    tag: "Catalogue",
    summary: "Get a table",
    description:
      "A table's id is its source and name. Errata are applied, and figures are in the units that their keys name.",
    reply: { name: "Table", schema: table },
    errors: [404],
    example: { params: { source: "hiwin-es", name: "nuts-fsi" } },
    handle({ site, params }) {
      const id = `${params.source}/${params.name}`;
      const found = tablesOf(site).find((each) => each.id === id);
      if (!found) throw new Refusal(404, "name", `There is no table ${id}. /v1/tables lists them.`);
      return found;
    },
  }),
  route({
    id: "errata",
    method: "GET",
    path: "/v1/errata",
    tag: "Catalogue",
    summary: "List errata and disagreements",
    description: "Each misprint with the value printed, the value used and the evidence, and where editions differ.",
    query: errataQuery,
    reply: { name: "ErrataList", schema: errataList },
    example: { query: { source: "hiwin-es" } },
    handle: ({ site, query }) => errataOf(site, query.source),
  }),
  route({
    id: "sources",
    method: "GET",
    path: "/v1/sources",
    tag: "Catalogue",
    summary: "List the catalogues",
    reply: { name: "SourceList", schema: sourceList },
    example: {},
    handle: ({ site }) => ({
      sources: sourcesOf(site).map((source) => ({ ...source, url: site.catalogueUrls?.[source.id] })),
    }),
  }),
];
