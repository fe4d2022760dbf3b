import * as z from "zod";
import { ROUTES } from "../routes/all-routes.ts";
import type { Route } from "../routes/route.ts";
import { componentsOf, type JsonSchema, referenceTo } from "./components.ts";

export interface Parameter {
  name: string;
  in: "path" | "query";
  required: boolean;
  schema: JsonSchema;
  example?: string | undefined;
}

export const INTRODUCTION =
  "Sizes ball screws and crossed roller bearings from the HIWIN, NEFF and THK catalogues. Every figure carries a citation. Results are a preliminary selection, to be confirmed with the maker.";

export const ERRORS = {
  400: "The body is not JSON",
  403: "No site allows the request's Origin",
  404: "Not found; an unknown part comes with nearMatches",
  409: "The designation names several parts; choices lists them",
  413: "The body is over the size limit",
  422: "A field or parameter is unknown, missing, out of range or over its limit",
  429: "Over the rate limit; Retry-After gives the seconds to wait",
} as const;

const contentOf = (mediaType: string, name: string, example?: object): object => ({
  [mediaType]: { schema: { $ref: referenceTo(name) }, ...(example && { example }) },
});

export function parametersOf({ query, example }: Route): Parameter[] {
  const inPath = Object.entries(example.params ?? {}).map(
    ([name, value]): Parameter => ({ name, in: "path", required: true, schema: { type: "string" }, example: value }),
  );
  const { properties = {}, required = [] } = query ? z.toJSONSchema(query, { io: "input" }) : {};
  const inQuery = Object.entries(properties).map(
    ([name, schema]): Parameter => ({
      name,
      in: "query",
      required: required.includes(name),
      schema: schema as JsonSchema,
      example: example.query?.[name],
    }),
  );
  return [...inPath, ...inQuery];
}

function responsesOf({ method, reply, streams, errors = [] }: Route): object {
  const content = {
    ...("schema" in reply ? contentOf("application/json", reply.name) : { [reply.mediaType]: {} }),
    ...(streams && { "text/event-stream": { schema: { type: "string" } } }),
  };
  const statuses: (keyof typeof ERRORS)[] = [
    403,
    422,
    429,
    ...errors,
    ...(method === "POST" ? ([400, 413] as const) : []),
  ];
  const problems = statuses.map((status) => [
    status,
    { description: ERRORS[status], content: contentOf("application/problem+json", "Problem") },
  ]);
  return {
    200: { description: "OK", content },
    ...(method === "GET" && { 304: { description: "The copy named by If-None-Match is current" } }),
    ...Object.fromEntries(problems),
  };
}

function operationOf(route: Route): object {
  const { id, tag, summary, description, body, example } = route;
  return {
    operationId: id,
    tags: [tag],
    summary,
    description,
    parameters: parametersOf(route),
    ...(body && { requestBody: { required: true, content: contentOf("application/json", body.name, example.body) } }),
    responses: responsesOf(route),
  };
}

const HEALTH = {
  operationId: "health",
  summary: "Tell whether the server is ready",
  responses: { 200: { description: "Ready", content: { "application/json": { schema: { type: "object" } } } } },
};

export function openApiDocument(): object {
  const paths = ROUTES.map((route) => [route.path, { [route.method.toLowerCase()]: operationOf(route) }]);
  return {
    openapi: "3.1.0",
    info: {
      title: "Raceway API",
      version: "1",
      description: INTRODUCTION,
      license: { name: "MIT", identifier: "MIT" },
    },
    paths: { ...Object.fromEntries(paths), "/health": { get: HEALTH } },
    components: { schemas: componentsOf(ROUTES) },
  };
}
