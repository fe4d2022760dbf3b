import { findNut, findRing } from "@raceway/catalog";
import {
  describeFacts,
  type GuidanceRequest,
  guidanceReplySchema,
  guidanceRequestSchema,
  listRules,
  review,
} from "@raceway/rules";
import { installationSheet, sheetSchema } from "@raceway/rules/sheet";
import * as z from "zod";
import { citation, langParameter } from "../schemas/shared.ts";
import { type Call, type Route, route } from "./route.ts";

const FINDERS = { ballScrew: findNut, crossedRoller: findRing } as const;
const FAMILIES = ["ballScrew", "crossedRoller"] as const;
const family = z.enum(FAMILIES);

export const rulesQuery = z.object({ family: family.optional() });
export const factsQuery = z.object({ lang: langParameter });

const rule = z.strictObject({
  id: z.string(),
  family,
  severity: z.enum(["info", "warn", "fail"]),
  facts: z.array(z.string()).describe("Every fact that can change its finding"),
  citations: z.array(citation),
  distributor: z.string().optional().describe("Set on a house rule"),
});

const fact = z.looseObject({
  name: z.string(),
  label: z.string(),
  kind: z.enum(["design", "installation"]),
  type: z.enum(["number", "boolean", "string"]),
  unit: z.string().optional(),
  options: z.array(z.strictObject({ value: z.string(), label: z.string() })).optional(),
});

const body = { name: "GuidanceRequest", schema: guidanceRequestSchema };

/** The rules know every maker, so each named part is first found among the site's own. */
function scoped({ body, site: { makers }, exchange }: Call<unknown>): GuidanceRequest {
  const request: GuidanceRequest = body;
  for (const each of FAMILIES) {
    const facts: { part?: unknown; source?: unknown } | undefined = request[each];
    const { part, source } = facts ?? {};
    if (!facts || typeof part !== "string" || part === "" || (source !== undefined && typeof source !== "string"))
      continue;
    exchange.partField = `${each}.part`;
    facts.part = FINDERS[each](part, { source, makers }).id;
  }
  return request;
}

export const guidanceRoutes: Route[] = [
  route({
    id: "review",
    method: "POST",
    path: "/v1/guidance",
    tag: "Guidance",
    summary: "Review a design",
    description:
      "Judges the facts against the catalogues' guidance and the site's house rules, gravest finding first. Every fact is optional: a rule that lacks one is unknown and names it.",
    body,
    reply: { name: "GuidanceReply", schema: guidanceReplySchema },
    errors: [404, 409],
    example: { body: { ballScrew: { maker: "hiwin", nutArrangement: "single", preloadPercent: 8, endStops: true } } },
    handle: (call) => review(scoped(call), call.site),
  }),
  route({
    id: "installationSheet",
    method: "POST",
    path: "/v1/installation-sheet",
    tag: "Guidance",
    summary: "Write an installation sheet",
    description:
      "Ordered, cited steps with the part's own fits, torques and lubricant amounts. Give one family, with its part.",
    body,
    reply: { name: "InstallationSheet", schema: sheetSchema },
    errors: [404, 409],
    example: { body: { lang: "en", crossedRoller: { part: "RB25025", clearance: "C0", rotatingRing: "inner" } } },
    handle: (call) => installationSheet(scoped(call)),
  }),
  route({
    id: "rules",
    method: "GET",
    path: "/v1/rules",
    tag: "Guidance",
    summary: "List the rules",
    query: rulesQuery,
    reply: { name: "RuleList", schema: z.strictObject({ rules: z.array(rule) }) },
    example: { query: { family: "crossedRoller" } },
    handle: ({ site, query }) => ({
      rules: listRules(site.houseRules).filter((each) => (query.family ?? each.family) === each.family),
    }),
  }),
  route({
    id: "facts",
    method: "GET",
    path: "/v1/facts",
    tag: "Guidance",
    summary: "List the facts that rules read",
    description: "Each with the label, unit and choices that a form needs.",
    query: factsQuery,
    reply: { name: "FactList", schema: z.strictObject({ ballScrew: z.array(fact), crossedRoller: z.array(fact) }) },
    example: { query: { lang: "es" } },
    handle: async ({ query: { lang } }) => ({
      ballScrew: await describeFacts("ballScrew", lang),
      crossedRoller: await describeFacts("crossedRoller", lang),
    }),
  }),
];
