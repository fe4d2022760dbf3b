import type { Lang } from "@raceway/core";
import type { HouseRules } from "@raceway/rules";
import type { z } from "zod";
import { type Design, parseInput, type ReplyCitation } from "../answer/schemas.ts";

/** The site on whose behalf a question is answered. It fits the selector's options as it is. */
export interface Site {
  /** Only these makers' parts and advice are offered; all when absent. */
  makers?: string[];
  houseRules?: HouseRules[];
}

export interface ToolContext extends Site {
  lang: Lang;
}

export interface ToolResult<Data = unknown> {
  /** Plain JSON, small enough for a model to read, holding every figure that an answer may state. */
  data: Data;
  /** Everything that supports `data`. A `[n]` in its texts marks `citations[n - 1]`. */
  citations: ReplyCitation[];
  design?: Design;
}

/** One capability, shared by the planner, the model agent and MCP. */
export interface Tool<Input = unknown, Data = unknown> {
  /** In snake case, as providers require. */
  name: string;
  /** Tells a model when to call it. */
  description: string;
  /** An object schema, in zod or zod/mini. */
  input: z.core.$ZodType<Input>;
  /** Throws `InputError`, `UnknownPartError` or `AmbiguousPartError` on input that it cannot use. */
  run(input: Input, context: ToolContext): Promise<ToolResult<Data>>;
}

/** Infers a tool's types from its schema, and validates the input of every call. */
export function defineTool<Input, Data>(tool: Tool<Input, Data>): Tool<Input, Data> {
  return { ...tool, run: async (input, context) => tool.run(parseInput(tool.input, input), context) };
}
