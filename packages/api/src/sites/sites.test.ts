import { parseHouseRules } from "@raceway/rules";
import { describe, expect, it } from "vitest";
import { createApi } from "../app.ts";
import { CHECK, houseRuleFile, post, problemOf, RING, SCREW } from "../testing/requests.ts";
import type { Site } from "./site.ts";

function siteOf(id: string, makers: string[]): Site {
  const file = houseRuleFile(`${id} Motion`);
  const stockList = new TextEncoder().encode(`designation,sku\nRB25025,${id}-1\n`);
  return {
    id,
    origins: [`https://${id}.example`],
    makers,
    stockList,
    houseRuleFiles: [file],
    houseRules: [parseHouseRules(file)],
  };
}

const app = createApi({ sites: [siteOf("north", ["hiwin"]), siteOf("south", ["neff", "thk"])] });
const NORTH = { origin: "https://north.example" };
const SOUTH = { origin: "https://south.example" };
const textOf = async (address: string, headers = {}) => (await app.request(address, { headers })).text();

describe("with no sites", () => {
  it.each(["https://anyone.example", "null"])("lets the origin %s in", async (origin) => {
    const open = createApi();
    const { status, headers } = await open.request("/v1/ask", { method: "OPTIONS", headers: { origin } });
    expect([status, headers.get("access-control-allow-origin")]).toEqual([204, "*"]);
    expect(headers.get("access-control-allow-headers")).toMatch(/Content-Type/);
    const refused = await post(open, "/v1/ask", {}, { origin });
    expect([refused.status, refused.headers.get("access-control-allow-origin")]).toEqual([422, "*"]);
  });
});

describe("with sites", () => {
  it.each(["https://other.example", "https://north.example.other.example", "http://north.example", "null"])(
    "refuses the origin %s",
    async (origin) => {
      for (const method of ["OPTIONS", "POST"]) {
        const response = await app.request("/v1/ask", { method, headers: { origin } });
        expect(response.headers.get("access-control-allow-origin")).toBeNull();
        await problemOf(response, 403);
      }
    },
  );

  it("gives each its own files, also from the cache, and a caller with no site none", async () => {
    for (const _round of [1, 2]) {
      expect(await textOf("/v1/site/stock.csv", NORTH)).toContain("north-1");
      expect(await textOf("/v1/site/stock.csv", SOUTH)).toContain("south-1");
      expect(await textOf("/v1/site/house-rules/1", SOUTH)).toContain("south Motion");
      await problemOf(await app.request("/v1/site/stock.csv"), 404);
    }
    expect(JSON.parse(await textOf("/v1/site", NORTH))).toEqual({
      id: "north",
      makers: ["hiwin"],
      stockUrl: "/v1/site/stock.csv",
      houseRulesUrls: ["/v1/site/house-rules/1"],
    });
  });

  it("knows a site that proxies the API on its own host, and lets the server's own pages in", async () => {
    expect(await textOf("https://north.example/v1/site/stock.csv")).toContain("north-1");
    expect(JSON.parse(await textOf("/v1/site", { origin: "http://localhost" })).id).toBe("public");
  });

  it("keeps replies out of shared caches", async () => {
    const north = await app.request("/v1/sources", { headers: NORTH });
    expect(north.headers.get("access-control-allow-origin")).toBe(NORTH.origin);
    expect(north.headers.get("vary")).toBe("Origin, Accept-Encoding");
    expect(north.headers.get("cache-control")).toMatch(/^private/);
    const south = await app.request("/v1/sources", {
      headers: { ...SOUTH, "if-none-match": north.headers.get("etag") ?? "" },
    });
    expect(south.status).toBe(200);
  });

  it.each(["/v1/parts?limit=5000", "/v1/tables", "/v1/sources", "/v1/errata"])(
    "lists only a site's makers at %s",
    async (address) => {
      expect(await textOf(address)).toContain('"thk-es');
      expect(await textOf(address, NORTH)).not.toContain('"thk-es');
    },
  );

  it("treats another maker's part as absent on every route", async () => {
    const refusals = [
      await app.request("/v1/parts/RB25025", { headers: NORTH }),
      await app.request("/v1/codes?code=RB25025", { headers: NORTH }),
      await app.request("/v1/tables/hiwin-es/nuts-fsi", { headers: SOUTH }),
      await post(app, "/v1/crossed-rollers/check", { part: "RB25025", application: RING }, NORTH),
      await post(app, "/v1/guidance", { crossedRoller: { part: "RB25025" } }, NORTH),
      await post(app, "/v1/installation-sheet", { crossedRoller: { part: "RB25025" } }, NORTH),
    ];
    for (const response of refusals) expect((await problemOf(response, 404)).nearMatches ?? []).toEqual([]);
    const { candidates } = await (await post(app, "/v1/ball-screws/select", { application: SCREW }, SOUTH)).json();
    expect(new Set(candidates.map(({ part }: { part: { maker: string } }) => part.maker))).toEqual(new Set(["neff"]));
  });

  it("applies a site's house rules, and no other's", async () => {
    const replies = [
      await (await post(app, "/v1/ball-screws/check", CHECK, NORTH)).text(),
      await (await post(app, "/v1/guidance", { ballScrew: { maxSpeedRpm: 1200 } }, NORTH)).text(),
      await textOf("/v1/rules", NORTH),
    ];
    for (const reply of replies)
      expect(reply.match(/"distributor":"[^"]*"/g)).toEqual(['"distributor":"north Motion"']);
    expect(await (await post(app, "/v1/ball-screws/check", CHECK)).text()).not.toContain("distributor");
  });

  it("refuses to be made with an origin that two sites claim", () => {
    expect(() => createApi({ sites: [siteOf("north", []), { ...siteOf("north", []), id: "copy" }] })).toThrow(
      /both claim/,
    );
  });
});
