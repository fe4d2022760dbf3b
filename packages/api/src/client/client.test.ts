import { expect, it } from "vitest";
import { createApi } from "../app.ts";
import type { RequestRecord } from "../options.ts";
import { ROUTES } from "../routes/all-routes.ts";
import { CHECK, houseRuleFile, RING, SCREW } from "../testing/requests.ts";
import { ApiError, createClient } from "./index.ts";

const records: RequestRecord[] = [];
const origin = "https://shop.example";
const site = { id: "shop", origins: [origin], stockList: Uint8Array.of(65), houseRuleFiles: [houseRuleFile("Shop")] };
const app = createApi({ sites: [site], onRequest: (record) => records.push(record) });
const client = createClient({ baseUrl: "http://localhost/", headers: { origin }, fetch: app.request });
const question = "What is the maximum preload of a single HIWIN nut?";

const clientOf = (response: Response) => createClient({ baseUrl: "", fetch: () => response });

async function eventsOf<Event>(stream: AsyncIterable<Event>): Promise<Event[]> {
  const events: Event[] = [];
  for await (const event of stream) events.push(event);
  return events;
}

it("reaches every route", async () => {
  await client.selectBallScrews({ application: SCREW, limit: 1 });
  await client.checkBallScrew(CHECK);
  await client.selectCrossedRollers({ application: RING, limit: 1 });
  await client.checkCrossedRoller({ part: "RB25025", application: RING });
  await client.review({ ballScrew: { endStops: false } });
  await client.installationSheet({ crossedRoller: { part: "RB25025" } });
  await client.rules();
  await client.facts({ lang: "it" });
  await client.ask({ question });
  expect((await client.parts({ boreMm: 250, limit: 1, source: undefined })).parts).toHaveLength(1);
  expect((await client.part("rb 25025")).boreMm).toBe(250);
  await client.equivalents("R25-10K4-FSCDIN", { source: "hiwin-es" });
  await client.readCode({ code: "RB25025 UU CC0 P5" });
  await client.table((await client.tables()).tables[0]?.id ?? "");
  await client.errata();
  await client.sources();
  await client.formulas();
  await client.formula("lifeRev");
  expect((await client.evaluate("lifeRev", { dynamicRatingN: 2000, meanLoadN: 1000 })).value).toBe(8e6);
  expect((await client.site()).id).toBe("shop");
  expect(await client.stockList()).toEqual(site.stockList);
  expect(await client.houseRules(1)).toEqual(site.houseRuleFiles[0]);
  expect(new Set(records.map(({ route }) => route))).toEqual(new Set(ROUTES.map(({ path }) => path)));
});

it("streams an answer", async () => {
  expect((await eventsOf(client.askStream({ question }))).at(-1)).toEqual({
    type: "done",
    reply: await client.ask({ question }),
  });
});

it("rejects with the server's problem", async () => {
  const error = await client.part("RB25026").catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ApiError);
  expect(error.problem).toMatchObject({ status: 404, nearMatches: expect.any(Array) });
});

it("rejects alike for a proxy's error page and for a stream that is cut short", async () => {
  const busy = new Response("<h1>Busy</h1>", { status: 503, headers: { "retry-after": "7" } });
  await expect(clientOf(busy).sources()).rejects.toMatchObject({ problem: { status: 503 }, retryAfterS: 7 });
  const cut = new Response('event: text\ndata: {"type":"text","text":"Tighten to 3"}\n\n');
  await expect(eventsOf(clientOf(cut).askStream({ question }))).rejects.toThrow(/ended before/);
});
