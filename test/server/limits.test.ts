import { once } from "node:events";
import { request } from "node:http";
import { connect } from "node:net";
import { json, text } from "node:stream/consumers";
import { expect, it } from "vitest";
import { raceway } from "../../apps/cli/src/testing/raceway.ts";
import { RING_CHECK, serve } from "./harness.ts";

it("limits the rate, names the limit, and leaves the health check alone", async () => {
  const server = await serve({ RACEWAY_RATE_LIMIT: "2" });
  expect((await server.get("/v1/sources")).headers.get("ratelimit-remaining")).toBe("1");
  await server.get("/v1/sources");
  const refused = await server.get("/v1/sources", { origin: "https://shop.example", "x-forwarded-for": "203.0.113.9" });
  expect(await refused.json()).toMatchObject({
    status: 429,
    errors: [{ message: expect.stringMatching(/2 requests a minute/) }],
  });
  expect(Number(refused.headers.get("retry-after"))).toSatisfy((seconds: number) => seconds >= 1 && seconds <= 60);
  expect(refused.headers.get("access-control-expose-headers")).toContain("Retry-After");
  expect((await server.get("/health")).status).toBe(200);
});

it("limits questions apart, and nothing when switched off", async () => {
  const settings = { rateLimit: { questionsPerMinute: 1 } };
  const [limited, free] = [await serve({}, settings), await serve({ RACEWAY_RATE_LIMIT: "off" }, settings)];
  for (const server of [limited, free]) await server.ask();
  expect(await limited.ask()).toMatchObject({ status: 429 });
  expect((await limited.post("/v1/crossed-rollers/check", RING_CHECK)).status).toBe(200);
  expect(await free.ask()).toMatchObject({ status: "answered" });
});

it("tells clients apart behind a trusted proxy", async () => {
  const server = await serve({ RACEWAY_RATE_LIMIT: "1", RACEWAY_TRUSTED_PROXIES: "127.0.0.1" });
  const statuses: number[] = [];
  for (const hops of ["203.0.113.1", "203.0.113.2", "192.0.2.7, 203.0.113.1"]) {
    statuses.push((await server.get("/v1/sources", { "x-forwarded-for": hops })).status);
  }
  expect(statuses).toEqual([200, 200, 429]);
});

it.each([
  ["chunked", { "transfer-encoding": "chunked" }],
  ["declared", { "content-length": "50000000" }],
])("refuses a large %s body before its end", async (_name, headers) => {
  const server = await serve({}, { maxBodyBytes: 2048 });
  const upload = request(`${server.url}/v1/guidance`, { method: "POST", headers });
  upload.on("error", () => {}).write("x".repeat(4096));
  const [response] = await once(upload, "response");
  expect(await json(response)).toMatchObject({ status: 413, detail: expect.stringContaining("2048 bytes") });
  upload.destroy();
});

it.each([
  ["hello\r\n\r\n", 400],
  ["GET /v1/parts HTTP/1.1\r\nhost: a b\r\nconnection: close\r\n\r\n", 400],
  [`GET /v1/parts?designation=${"x".repeat(20_000)} HTTP/1.1\r\nhost: a\r\n\r\n`, 431],
])("answers what is not a usable request with a problem (%#)", async (sent, status) => {
  const socket = connect(Number(new URL((await serve()).url).port), "127.0.0.1");
  socket.write(sent);
  expect(await text(socket)).toMatch(new RegExp(`^HTTP/1.1 ${status} .*application/problem\\+json.*"errors"`, "s"));
});

it("says so when its port is taken", async () => {
  const { port } = new URL((await serve()).url);
  expect(await raceway(`serve --port ${port}`)).toMatchObject({
    code: 2,
    err: expect.stringContaining(`port ${port}: is already in use`),
  });
});
