import { Ajv2020 } from "ajv/dist/2020.js";
import type { Hono } from "hono";
import { expect } from "vitest";
import { openApiDocument } from "../openapi/document.ts";

export const SCREW = {
  phases: [{ forceN: -3000, speedMmS: 200, timePercent: 100 }],
  mounting: "fixed-supported" as const,
  unsupportedLengthMm: 1200,
};
export const RING = { radialN: 2500, axialN: 4000, momentNm: 600, speedRpm: 20 };
export const CHECK = { part: "R32-10K5-FSCDIN", source: "hiwin-es", application: SCREW };

export function houseRuleFile(distributor: string): Uint8Array<ArrayBuffer> {
  const rule = {
    id: "fast-shaft",
    family: "ballScrew",
    severity: "warn",
    conditions: { all: [{ fact: "maxSpeedRpm", operator: "greaterThan", value: 1000 }] },
    message: { en: `${distributor} balances fast shafts.` },
    remedy: { en: "Order it balanced." },
  };
  return new TextEncoder().encode(JSON.stringify({ version: 1, distributor, rules: [rule] }));
}

export async function post(
  app: Hono,
  path: string,
  body: unknown,
  headers: Record<string, string> = {},
): Promise<Response> {
  const text = typeof body === "string" ? body : JSON.stringify(body);
  return app.request(path, { method: "POST", body: text, headers: { "content-type": "application/json", ...headers } });
}

const ajv = new Ajv2020({ strict: false, validateFormats: false }).addSchema(
  JSON.parse(JSON.stringify(openApiDocument())),
  "api",
);

/** Where a value departs from a schema of the published OpenAPI document. */
export function departures(schemaName: string, value: unknown): unknown[] {
  const validate = ajv.getSchema(`api#/components/schemas/${schemaName}`);
  if (!validate) throw new Error(`The document has no schema ${schemaName}.`);
  return validate(value) ? [] : [...(validate.errors ?? [])];
}

export async function problemOf(response: Response, status: number) {
  const problem = await response.json();
  expect([response.status, problem.status], JSON.stringify(problem).slice(0, 300)).toEqual([status, status]);
  expect(response.headers.get("content-type")).toBe("application/problem+json");
  expect(departures("Problem", problem)).toEqual([]);
  return problem;
}
