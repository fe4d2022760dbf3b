import { findingSchema } from "@raceway/rules";
import * as z from "zod";
import type { NamedSchema, Route } from "../routes/route.ts";
import { disagreement, erratum } from "../schemas/catalogue.ts";
import { citation, partChoice, problem } from "../schemas/shared.ts";

export type JsonSchema = z.core.JSONSchema.JSONSchema;

const SHARED: NamedSchema[] = [
  { name: "Problem", schema: problem },
  { name: "Citation", schema: citation },
  { name: "Finding", schema: findingSchema },
  { name: "Erratum", schema: erratum },
  { name: "Disagreement", schema: disagreement },
  { name: "PartChoice", schema: partChoice },
];

export const referenceTo = (name: string): string => `#/components/schemas/${name}`;

/** Each package declares the citation for itself; the document names it once. */
function isCitation({ properties }: JsonSchema): boolean {
  return properties !== undefined && Object.keys(properties).join() === Object.keys(citation.shape).join();
}

/** JSON Schema 2020-12, which OpenAPI 3.1 uses as it is, from the very schemas that validate requests. */
export function componentsOf(routes: readonly Route[]): Record<string, JsonSchema> {
  const registry = z.registry<{ id: string }>();
  const named = routes.flatMap(({ body, reply }) => [...(body ? [body] : []), ...("schema" in reply ? [reply] : [])]);
  for (const { name, schema } of [...named, ...SHARED]) if (!registry.has(schema)) registry.add(schema, { id: name });
  const { schemas } = z.toJSONSchema(registry, { uri: referenceTo, io: "input" });
  return Object.fromEntries(
    Object.entries(schemas).map(([name, { $schema: _dialect, $id: _id, ...schema }]) => {
      const text = JSON.stringify(schema, (key, value) =>
        key !== "" && typeof value === "object" && value !== null && isCitation(value)
          ? { $ref: referenceTo("Citation") }
          : value,
      );
      return [name, JSON.parse(text)];
    }),
  );
}
