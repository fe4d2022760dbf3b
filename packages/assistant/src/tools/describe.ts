import { AmbiguousPartError, UnknownPartError } from "@raceway/catalog";
import { InputError } from "@raceway/core";
import { z } from "zod";
import type { Tool } from "./tool.ts";

export interface InputSchema {
  type: "object";
  [keyword: string]: unknown;
}

const schemas = new WeakMap<Tool, InputSchema>();

/** A tool's input as JSON Schema, for models and MCP clients. */
export function inputSchemaOf(tool: Tool): InputSchema {
  const known = schemas.get(tool);
  if (known) return known;
  const { $schema: _, ...keywords } = z.toJSONSchema(tool.input, { io: "input", unrepresentable: "any" });
  const schema: InputSchema = { ...keywords, type: "object" };
  schemas.set(tool, schema);
  return schema;
}

export interface Refusal {
  error: string;
  /** The parts that the caller may have meant. */
  parts?: unknown;
}

/** What to tell a caller whose input a tool refused; undefined when the fault is ours. */
export function refusalOf(error: unknown): Refusal | undefined {
  if (error instanceof UnknownPartError) return { error: error.message, parts: error.nearMatches };
  if (error instanceof AmbiguousPartError) return { error: error.message, parts: error.choices };
  return error instanceof InputError ? { error: error.message } : undefined;
}
