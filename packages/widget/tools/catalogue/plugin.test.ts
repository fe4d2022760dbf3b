import * as catalog from "@raceway/catalog";
import * as selector from "@raceway/selector";
import { createServer, type ViteDevServer } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import { PRESETS } from "../../src/selector/state/presets.ts";
import { catalogueInLots } from "./plugin.ts";

// The tests run in order, as a page loads: the lean lot, then the rings' names, the rings, then the details.
let server: ViteDevServer;
let lean: typeof selector;
const load = (path) => server.ssrLoadModule(new URL(`../../../${path}`, import.meta.url).pathname);

beforeAll(async () => {
  server = await createServer({
    configFile: false,
    logLevel: "error",
    plugins: [catalogueInLots()],
    ssr: { resolve: { conditions: ["raceway-source", "node"] } },
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
  });
  lean = await load("selector/src/index.ts");
});
afterAll(() => server.close());

/** Catalogue records stand for themselves by id; what they hold is compared once the details are in. */
const computed = (reply) =>
  JSON.stringify(reply, (key, value) =>
    key === "disagreements" || key === "pages"
      ? value.length
      : (value?.errata && `${value.id} ${value.errata.length}`) || value,
  );

test("a nut of each table and diameter is checked alike with and without the details", async () => {
  const installations = [{}, { environment: "chips", cover: "telescopic", lubricant: "oil" }];
  const applications = [PRESETS.lift.application, PRESETS.machining.application];
  const sample = new Map(catalog.nuts().map((nut) => [`${nut.table} ${nut.nominalDiameterMm}`, nut.id]));
  for (const [index, part] of [...sample.values()].entries()) {
    const request = {
      part,
      application: applications[index % 2],
      installation: installations[Number(index % 3 === 0)],
      working: false,
    };
    expect(computed(await lean.checkBallScrew(request))).toBe(computed(await selector.checkBallScrew(request)));
  }
});

test("a stock list finds a ring by its name alone", async () => {
  await server.ssrLoadModule("virtual:catalogue/ring-names");
  const { readStockList } = await load("selector/src/stock/index.ts");
  const ring = catalog.findRing("RB 20025");
  expect(readStockList("designation;quantity\nrb20025;3").inStockIds).toEqual([ring.id]);
  expect((await load("catalog/src/index.ts")).findRing(ring.id)).not.toHaveProperty("dynamicRatingN");
});

test.each(Object.keys(PRESETS))("the %s example ranks alike, and starts with a part that fits", async (preset) => {
  const { family, ...request } = PRESETS[preset];
  const select = (from) =>
    family === "ball-screw" ? from.selectBallScrews(request) : from.selectCrossedRollers(request);
  if (family === "crossed-roller") await server.ssrLoadModule("virtual:catalogue/rings");
  const expected = await select(selector);
  expect(computed(await select(lean))).toBe(computed(expected));
  expect(expected.candidates[0].verdict).toBe("pass");
});

test("the details complete the records that are already in use", async () => {
  const leanCatalog = await load("catalog/src/index.ts");
  const held = [...leanCatalog.nuts()];
  expect(held.some((nut) => "flangeDiameterMm" in nut)).toBe(false);
  await server.ssrLoadModule("virtual:catalogue/details");
  expect(held).toEqual(catalog.nuts());
  expect(leanCatalog.rings()).toEqual(catalog.rings());
  expect(leanCatalog.sizingTable("supports")).toEqual(catalog.sizingTable("supports"));
  expect(leanCatalog.disagreements()).toEqual(catalog.disagreements());
});
