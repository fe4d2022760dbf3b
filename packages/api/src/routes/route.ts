import type * as z from "zod";
import type { Exchange } from "../http/exchange.ts";
import type { Site } from "../sites/site.ts";

export interface Call<Query> {
  site: Site;
  query: Query;
  params: Record<string, string>;
  /** Not yet validated: the library that takes it validates it, once, and words the errors. */
  body: never;
  exchange: Exchange;
  /** Counts further requests against the client's rate, for work that is worth many. */
  charge(requests: number): void;
}

/** A schema under its name in the OpenAPI document. */
export interface NamedSchema {
  name: string;
  schema: z.core.$ZodType;
}

/** All that is known of a route: the app, the OpenAPI document and the docs page are made from this. */
export interface Route<Query extends z.ZodObject = z.ZodObject> {
  /** The operation's id, and the client's method. */
  id: string;
  method: "GET" | "POST";
  /** As OpenAPI writes it: `/v1/parts/{id}`. */
  path: string;
  tag: "Sizing" | "Guidance" | "Assistant" | "Catalogue" | "Formulas" | "Site";
  summary: string;
  description?: string;
  query?: Query;
  body?: NamedSchema;
  reply: NamedSchema | { mediaType: string };
  /** Also answers with server-sent events. */
  streams?: boolean;
  /** Beyond those of every route. */
  errors?: (404 | 409)[];
  partField?: string;
  isQuestion?: boolean;
  example: { params?: Record<string, string>; query?: Record<string, string>; body?: object };
  /** JSON to send, a `Representation`, or a finished Response. What a GET gives is cached by site and address. */
  handle(call: Call<z.output<Query>>): object | Promise<object>;
}

export function route<Query extends z.ZodObject>(definition: Route<Query>): Route {
  return definition as unknown as Route;
}

/** The path and query of a route's example. */
export function exampleAddress({ path, example: { params = {}, query } }: Route): string {
  const filled = path.replace(/\{(\w+)\}/g, (_match, name: string) => encodeURIComponent(params[name] ?? ""));
  return query ? `${filled}?${new URLSearchParams(query)}` : filled;
}
