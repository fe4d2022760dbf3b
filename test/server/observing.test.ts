import { expect, it } from "vitest";
import { serve } from "./harness.ts";

it("logs each request as JSON, under the id that its reply carries", async () => {
  const server = await serve();
  const requestId = (await server.get("/v1/parts/RB25025")).headers.get("x-request-id");
  await server.stop();
  const lines = server
    .logged()
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(lines.map(({ event }) => event)).toEqual(["listening", "request", "stopping", "stopped"]);
  expect(lines[1]).toMatchObject({ requestId, route: "/v1/parts/{id}", status: 200, site: "default" });
});

it("takes no metric label from a request", async () => {
  const server = await serve();
  for (const name of ["one", "two", "three"]) {
    await server.get(`/v1/parts/${name}`);
    await server.get(`/${name}`);
  }
  await fetch(`${server.url}/one`, { method: "PROPFIND" });
  const counted = (await (await server.get("/metrics")).text()).match(/^raceway_http_requests_total.*/gm);
  expect(counted).toEqual([
    'raceway_http_requests_total{route="/v1/parts/{id}",method="GET",status="404"} 3',
    'raceway_http_requests_total{route="unmatched",method="GET",status="404"} 3',
    'raceway_http_requests_total{route="unmatched",method="other",status="404"} 1',
  ]);
});

it("shows metrics to this machine alone, or to the token's holder alone", async () => {
  expect((await (await serve()).get("/metrics", { "x-forwarded-for": "203.0.113.9" })).status).toBe(403);
  const guarded = await serve({ RACEWAY_METRICS_TOKEN: "open-sesame" });
  expect((await guarded.get("/metrics")).status).toBe(403);
  expect((await guarded.get("/metrics", { authorization: "Bearer open-sesame" })).status).toBe(200);
});
