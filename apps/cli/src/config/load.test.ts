import { expect, it } from "vitest";
import { folderOf, raceway } from "../testing/raceway.ts";
import { loadConfig } from "./load.ts";

const site = { id: "shop", origins: ["https://shop.example"] };
const withSite = (change: object) => ({ version: 1, sites: [{ ...site, ...change }] });

it("needs no configuration", async () => {
  expect(await loadConfig({ env: { PORT: "", HOST: " " } })).toMatchObject({
    host: "127.0.0.1",
    port: 8787,
    trustedProxies: [],
    rateLimit: { enabled: true },
    log: { questions: false },
    sites: [{ id: "default", origins: ["*"] }],
  });
});

it("lets the environment win over the file, and finds a site's files beside it", async () => {
  const path = folderOf({
    "c.json": { ...withSite({ origins: ["HTTPS://Shop.Example:443/"], stockList: "stock.csv" }), port: 1, host: "::1" },
  });
  expect(
    await loadConfig({ env: { RACEWAY_CONFIG: path("c.json"), PORT: "2", RACEWAY_RATE_LIMIT: "off" } }),
  ).toMatchObject({
    host: "::1",
    port: 2,
    rateLimit: { enabled: false },
    sites: [{ origins: ["https://shop.example"], stockList: path("stock.csv") }],
  });
});

it.each([
  [{}, /c.json: version: must be 1/],
  [{ version: 2, newSetting: 1 }, /^[^\n]*2 needs a newer Raceway[^\n]*\n$/],
  [{ version: 1, prot: 80 }, /prot: unknown setting; .*port/],
  [{ version: 1, sites: [] }, /sites: must not be empty/],
  [{ version: 1, sites: [site, { ...site, id: "other" }] }, /sites.1.origins.0: .* already belongs to the site "shop"/],
  [{ version: 1, sites: [site, { ...site, origins: ["*"] }] }, /sites.1.id: "shop" is the id of an earlier site/],
  [withSite({ origins: ["shop.example"] }), /sites.0.origins.0: .*whole origin/],
  [withSite({ origins: ["https://shop.example/store"] }), /no path/],
  [withSite({ origins: ["https://*.shop.example"] }), /no wildcard/],
  [withSite({ makers: ["skf"] }), /makers.0: must be one of hiwin, neff, thk/],
  [withSite({ catalogueUrls: { hiwin: "https://shop.example/a.pdf" } }), /catalogueUrls.hiwin: is not a catalogue/],
  [withSite({ catalogueUrls: { "thk-es": "javascript:1" } }), /http or https/],
  [withSite({ modelBudget: { tokensPerDay: -1 } }), /tokensPerDay: must be at least 0/],
  [withSite({ stockList: "none.csv" }), /site "shop": .*none.csv: does not exist/],
  [withSite({ stockList: "junk.txt" }), /site "shop": .*junk.txt: /],
  [withSite({ houseRules: ["junk.txt"] }), /site "shop": .*junk.txt is not valid JSON/],
  [withSite({ documents: "none" }), /site "shop": .*none/],
])("refuses to start with %j", async (config, message) => {
  const path = folderOf({ "c.json": config, "junk.txt": "hello" });
  expect(await raceway(`serve --check --config ${path("c.json")}`)).toMatchObject({
    code: 2,
    err: expect.stringMatching(message),
  });
});

it.each([
  [{ PORT: "http" }, /^error: PORT: must be a number, not "http"/],
  [{ PORT: "70000" }, /PORT: must be at most 65535/],
  [{ RACEWAY_RATE_LIMIT: "none" }, /RACEWAY_RATE_LIMIT: .*or off/],
  [{ RACEWAY_TRUSTED_PROXIES: "10.0.0.0/33" }, /RACEWAY_TRUSTED_PROXIES: must be an IP address/],
  [{ RACEWAY_MODEL: "gpt" }, /RACEWAY_MODEL: /],
  [{ REDIS_URL: "http://:hunter2@127.0.0.1" }, /^error: REDIS_URL: (?!.*hunter2)/],
])("names the variable in %j", async (env, message) => {
  expect(await raceway("serve --check", { env })).toMatchObject({ code: 2, err: expect.stringMatching(message) });
});

it("warns of a stock row that matches nothing, and still starts", async () => {
  const path = folderOf({
    "c.json": withSite({ stockList: "s.csv" }),
    "s.csv": "designation;price\nRB25025;10\nXYZ-9;5\n",
  });
  expect(await raceway(`serve --check --config ${path("c.json")}`)).toMatchObject({
    code: 0,
    err: expect.stringMatching(/s.csv, line 3/),
  });
});
