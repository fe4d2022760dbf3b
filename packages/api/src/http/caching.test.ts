import { gunzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { createApi } from "../app.ts";
import { ReplyCache } from "./reply-cache.ts";
import { Representation } from "./representation.ts";

const script = "export {};\n".repeat(500);
const file = (text: string) => async () => new TextEncoder().encode(text);
const files = new Map([
  ["/widget/raceway.js", file(script)],
  ["/widget/chunks/shell-1a2b.js", file(script)],
  ["/index.html", file("<h1>Home</h1>")],
  ["/embed/index.html", file("<h1>Embed</h1>")],
]);
const app = createApi({ files });

it.each(["/widget/raceway.js", "/v1/parts", "/openapi.json"])("compresses and revalidates %s", async (path) => {
  const plain = await app.request(path);
  const packed = await app.request(path, { headers: { "accept-encoding": "br, gzip;q=0.8" } });
  expect([plain.headers.get("content-encoding"), packed.headers.get("content-encoding")]).toEqual([null, "gzip"]);
  expect(packed.headers.get("vary")).toContain("Accept-Encoding");
  expect(gunzipSync(await packed.arrayBuffer()).toString()).toBe(await plain.text());
  const again = await app.request(path, { headers: { "if-none-match": `"other", ${packed.headers.get("etag")}` } });
  expect([again.status, await again.text()]).toEqual([304, ""]);
  const refused = await app.request(path, { headers: { "accept-encoding": "gzip;q=0, *" } });
  expect(refused.headers.get("content-encoding")).toBeNull();
});

it("lets any origin load the widget, and keep its hashed chunks for good", async () => {
  const closed = createApi({ files, sites: [{ id: "shop", origins: ["https://shop.example"] }] });
  const { headers } = await closed.request("/widget/raceway.js?ver=2", {
    headers: { origin: "https://other.example" },
  });
  expect(Object.fromEntries(headers)).toMatchObject({
    "access-control-allow-origin": "*",
    "cache-control": "public, no-cache",
    "content-type": "text/javascript; charset=utf-8",
  });
  expect((await app.request("/widget/chunks/shell-1a2b.js")).headers.get("cache-control")).toContain("immutable");
});

it("finds a folder's page, and answers HEAD", async () => {
  expect(await (await app.request("/")).text()).toContain("Home");
  for (const path of ["/embed", "/embed/"]) expect(await (await app.request(path)).text()).toContain("Embed");
  const head = await app.request("/v1/sources", { method: "HEAD" });
  expect([head.status, await head.text()]).toEqual([200, ""]);
});

it("drops the least recently used reply when the cache is full", () => {
  const cache = new ReplyCache(25_000);
  const entry = new Representation("x".repeat(10_000), "text/plain");
  cache.set("a", entry);
  cache.set("b", entry);
  cache.get("a");
  cache.set("c", entry);
  expect(["a", "b", "c"].filter((key) => cache.get(key))).toEqual(["a", "c"]);
});
