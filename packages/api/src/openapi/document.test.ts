import { Validator } from "@seriousme/openapi-schema-validator";
import { expect, it } from "vitest";
import { createApi } from "../app.ts";
import { createClient } from "../client/client.ts";
import { ROUTES } from "../routes/all-routes.ts";
import { exampleAddress } from "../routes/route.ts";
import { CHECK, departures, post } from "../testing/requests.ts";

const app = createApi();

it("is valid OpenAPI 3.1", async () => {
  const validator = new Validator();
  expect(await validator.validate(await (await app.request("/openapi.json")).json())).toEqual({ valid: true });
  expect(validator.version).toBe("3.1");
});

it.each(ROUTES.flatMap((route) => ("name" in route.reply ? { route, id: route.id, schema: route.reply.name } : [])))(
  "describes the example of $id and its reply",
  async ({ route, schema }) => {
    const { body, example } = route;
    if (body) expect(departures(body.name, example.body)).toEqual([]);
    const response = await (body ? post(app, exampleAddress(route), example.body) : app.request(exampleAddress(route)));
    expect(response.status).toBe(200);
    expect(departures(schema, await response.json())).toEqual([]);
  },
);

it("has schemas that catch a wrong request or reply", async () => {
  expect(departures("BallScrewCheckRequest", { ...CHECK, stray: 1 })).not.toEqual([]);
  const reply = await (await post(app, "/v1/ball-screws/check", CHECK)).json();
  reply.checks[0].citations[0].pages = [21];
  expect(departures("BallScrewCheckReply", reply)).not.toEqual([]);
});

it("has a client method and a place on the docs page for each operation", async () => {
  const ids = ROUTES.map(({ id }) => id);
  expect(Object.keys(createClient({ baseUrl: "" })).sort()).toEqual([...ids, "askStream"].sort());
  const page = await (await app.request("/docs")).text();
  for (const id of ids) expect(page).toContain(`<article id="${id}">`);
  expect(page).not.toMatch(/(?:src|href)="(?:https?:)?\/\//);
});
