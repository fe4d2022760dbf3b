import { FORMULAS, type FormulaInput } from "@raceway/core/registry";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createApi } from "../app.ts";
import { componentsOf, type JsonSchema } from "../openapi/components.ts";
import { departures, houseRuleFile, post } from "../testing/requests.ts";
import { ROUTES } from "./all-routes.ts";
import { exampleAddress, type Route } from "./route.ts";

const RUNS = { seed: 20_261, numRuns: 150 };
const faults: unknown[] = [];
const app = createApi({
  sites: [{ id: "shop", origins: ["*"], stockList: new Uint8Array(1), houseRuleFiles: [houseRuleFile("Shop")] }],
  onRequest: ({ error }) => void (error && faults.push(error)),
});
const schemas = componentsOf(ROUTES);

const awkward = fc.constantFrom(
  "",
  " ",
  "__proto__",
  "constructor",
  "toString",
  "RB25025",
  "R25-10K4-FSCDIN",
  "BK25",
  "hiwin-it",
  "M8",
  "es",
  "0",
  "-1",
  "1e999",
  "%",
  "\u0000",
  "../..",
  "<b>{x}</b>",
);
const text = fc.oneof(awkward, fc.string({ unit: "binary", maxLength: 40 }), fc.string({ maxLength: 40 }));
const anything = fc.oneof(
  text,
  fc.constantFrom(0, -1, 1e-300, 1e308, -1e308, null, true),
  fc.double(),
  fc.jsonValue({ maxDepth: 2 }),
);

const between = (min: number, max: number) =>
  fc.oneof(
    fc.constantFrom(min, max),
    fc.double({ min, max, noNaN: true }),
    fc.nat(2000).map((value) => Math.min(max, Math.max(min, value))),
  );

/** A value that the schema would take, its extremes included: these reach the arithmetic. */
function fitting(schema: JsonSchema): fc.Arbitrary<unknown> {
  if (schema.enum) return fc.constantFrom(...schema.enum);
  if (schema.anyOf) return fc.oneof(...schema.anyOf.map((branch) => fitting(branch as JsonSchema)));
  if (schema.type === "number") return between(schema.minimum ?? 0, schema.maximum ?? 1e9);
  if (schema.type === "integer") return fc.integer({ min: 1, max: 3 });
  return schema.type === "boolean" ? fc.boolean() : text;
}

function fieldsOf(schema: JsonSchema, path: string[] = []): { path: string[]; schema: JsonSchema }[] {
  const children = schema.type === "array" ? { 0: schema.items } : (schema.properties ?? {});
  return Object.entries(children).flatMap(([key, child]) => [
    { path: [...path, key], schema: child as JsonSchema },
    ...fieldsOf(child as JsonSchema, [...path, key]),
  ]);
}

/** The route's example with a few fields set to fitting values, or to anything. */
function changedExample({ body, example }: Route): fc.Arbitrary<object> {
  const fields = fieldsOf(schemas[body?.name ?? ""] ?? {});
  const change = fc
    .constantFrom(...fields)
    .chain(({ path, schema }) =>
      fc.tuple(
        fc.constant(path),
        fc.oneof({ arbitrary: fitting(schema), weight: 4 }, { arbitrary: anything, weight: 1 }),
      ),
    );
  return fc.array(change, { minLength: 1, maxLength: 3 }).map((changes) => {
    const changed = structuredClone(example.body) as object;
    for (const [path, value] of changes) {
      let owner = Object(changed);
      for (const key of path.slice(0, -1)) {
        if (typeof owner[key] !== "object" || owner[key] === null) owner[key] = {};
        owner = owner[key];
      }
      owner[path.at(-1) as string] = structuredClone(value);
    }
    return changed;
  });
}

async function expectSound(response: Response, route: Route | undefined, sent: string): Promise<boolean> {
  const body = await response.text();
  expect(faults.splice(0)).toEqual([]);
  expect(response.status).toBeLessThan(500);
  if (!/NaN|undefined|Infinity/.test(sent) && response.ok && route?.method === "POST")
    expect(body).not.toMatch(/\bNaN\b|undefined|Infinity/);
  // JSON writes NaN as null, which the schemas refuse wherever a figure must be given.
  const schema = response.ok ? route && "name" in route.reply && route.reply.name : "Problem";
  if (schema) expect(departures(schema, JSON.parse(body))).toEqual([]);
  return response.ok;
}

describe.each(ROUTES.filter(({ method }) => method === "POST"))("POST $path", (route) => {
  const send = async (body: unknown) =>
    expectSound(await post(app, exampleAddress(route), body), route, JSON.stringify(body));

  it("survives any body", () =>
    fc.assert(
      fc.asyncProperty(
        fc.oneof(text, fc.json(), fc.dictionary(text, anything)),
        async (body) => void (await send(body)),
      ),
      RUNS,
    ));

  // The formulas' inputs are in their registry, not in the route's schema; they have a test of their own.
  if (route.id === "evaluate") return;

  it("survives any change to a good body", async () => {
    let answered = 0;
    const property = fc.asyncProperty(changedExample(route), async (body) => {
      if (await send(body)) answered++;
    });
    await fc.assert(property, RUNS);
    expect(answered).toBeGreaterThan(10);
  });
});

it("evaluates every formula over its whole range", async () => {
  const route = ROUTES.find(({ id }) => id === "evaluate");
  const inputsOf = (inputs: readonly FormulaInput[]): fc.Arbitrary<object> =>
    fc.record(
      Object.fromEntries(
        inputs.map((input) => [
          input.key,
          input.kind === "number"
            ? between(input.min, input.max)
            : input.kind === "choice"
              ? fc.constantFrom(...input.values)
              : fc.array(inputsOf(input.fields), { maxLength: 2 }),
        ]),
      ),
    );
  for (const { id, inputs } of FORMULAS) {
    const property = fc.asyncProperty(inputsOf(inputs), async (given) => {
      const response = await post(app, `/v1/formulas/${id}/evaluate`, { inputs: given });
      const { value, unbounded } = await response.clone().json();
      if (await expectSound(response, route, "")) expect(value === null, id).toBe(unbounded);
    });
    await fc.assert(property, { ...RUNS, numRuns: 15 });
  }
});

it.each(ROUTES.filter(({ method }) => method === "GET"))("GET $path survives any address", async (route) => {
  const names = Object.keys(route.query?.shape ?? {});
  const query = fc.dictionary(names.length > 0 ? fc.constantFrom(...names, "x") : text, text, { maxKeys: 2 });
  const property = fc.asyncProperty(text, query, async (segment, given) => {
    const path = route.path.replace(/\{\w+\}/g, () => encodeURIComponent(segment) || "%E0%A4%A");
    await expectSound(await app.request(`${path}?${new URLSearchParams(given)}`), route, "");
  });
  await fc.assert(property, { ...RUNS, numRuns: 60 });
});

it("survives any path, method and headers", async () => {
  const header = fc.constantFrom(
    "origin",
    "accept-encoding",
    "if-none-match",
    "x-request-id",
    "content-length",
    "host",
  );
  const method = fc.constantFrom("GET", "POST", "PUT", "DELETE", "PATCH", "PROPFIND");
  const path = fc.oneof(fc.webPath(), fc.constantFrom("/v1/guidance", "/v1/site", "/documents/%", "//", "/%zz"));
  const property = fc.asyncProperty(
    path,
    method,
    fc.dictionary(header, fc.string()),
    async (address, verb, headers) => {
      await expectSound(await app.request(`http://localhost${address}`, { method: verb, headers }), undefined, "");
    },
  );
  await fc.assert(property, RUNS);
});
