import * as z from "zod";
import { Representation } from "../http/representation.ts";
import { Refusal } from "../problems/problem.ts";
import { type Route, route } from "./route.ts";
import { sourcesOf } from "./scope.ts";

export const siteSummary = z.strictObject({
  id: z.string(),
  makers: z.array(z.string()),
  stockUrl: z.string().nullable().describe("For the selector's stock-url attribute"),
  houseRulesUrls: z.array(z.string()).describe("For the selector's house-rules attribute"),
});

// Both kinds of file go out as they were saved, with no charset: the widget's readers detect the encoding.
export const siteRoutes: Route[] = [
  route({
    id: "site",
    method: "GET",
    path: "/v1/site",
    tag: "Site",
    summary: "Describe the caller's site",
    description: "The site is the one that lists the request's Origin.",
    reply: { name: "SiteSummary", schema: siteSummary },
    example: {},
    handle: ({ site }): z.output<typeof siteSummary> => ({
      id: site.id,
      makers: [...new Set(sourcesOf(site).map(({ maker }) => maker))],
      stockUrl: site.stockList ? "/v1/site/stock.csv" : null,
      houseRulesUrls: site.houseRuleFiles?.map((_file, index) => `/v1/site/house-rules/${index + 1}`) ?? [],
    }),
  }),
  route({
    id: "stockList",
    method: "GET",
    path: "/v1/site/stock.csv",
    tag: "Site",
    summary: "Get the site's stock list",
    reply: { mediaType: "text/csv" },
    errors: [404],
    example: {},
    handle({ site }) {
      if (!site.stockList) throw new Refusal(404, "", "This site has no stock list.");
      return new Representation(site.stockList, "text/csv");
    },
  }),
  route({
    id: "houseRules",
    method: "GET",
    path: "/v1/site/house-rules/{number}",
    tag: "Site",
    summary: "Get one of the site's house rule files",
    description: "The files are numbered from 1, in the order of the configuration.",
    reply: { mediaType: "application/json" },
    errors: [404],
    example: { params: { number: "1" } },
    handle({ site: { houseRuleFiles = [] }, params }) {
      const file = houseRuleFiles.find((_file, index) => String(index + 1) === params.number);
      if (!file) throw new Refusal(404, "number", `This site has ${houseRuleFiles.length} house rule files.`);
      return new Representation(file, "application/json");
    },
  }),
];
