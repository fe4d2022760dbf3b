import { type FieldError, InputError } from "@raceway/core";
import * as z from "zod";

const DECIMAL = /^-?\d+(?:\.\d+)?$/;

function isNumeric(schema: z.ZodType): boolean {
  const wrapped = schema instanceof z.ZodOptional || schema instanceof z.ZodDefault;
  return (wrapped ? schema.unwrap() : schema) instanceof z.ZodNumber;
}

function explain(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case "invalid_type":
      if (issue.input === undefined) return "is required";
      return issue.expected === "int" ? "must be a whole number" : "must be a number, with a point for decimals";
    case "invalid_value":
      return `must be one of ${issue.values.join(", ")}`;
    case "too_small":
      return issue.origin === "string" ? "must not be empty" : `must be at least ${issue.minimum}`;
    case "too_big":
      return `is over the limit of ${issue.maximum}${issue.origin === "string" ? " characters" : ""}`;
    default:
      return undefined;
  }
}

/** The query as its schema types it. Unknown and repeated parameters are refused: neither should pass unnoticed. */
export function readQuery(url: string, schema: z.ZodObject | undefined): object {
  if (!schema && !url.includes("?")) return {};
  const fields = new Map<string, z.ZodType>(Object.entries(schema?.shape ?? {}));
  const known = fields.size > 0 ? `the parameters are ${[...fields.keys()].join(", ")}` : "this route takes none";
  const given: Record<string, string | number> = {};
  const errors: FieldError[] = [];
  for (const [name, text] of new URL(url).searchParams) {
    const field = fields.get(name);
    if (!field) errors.push({ path: name, message: `unknown query parameter; ${known}` });
    else if (name in given) errors.push({ path: name, message: "is given more than once" });
    else given[name] = isNumeric(field) && DECIMAL.test(text) ? Number(text) : text;
  }
  const parsed = schema?.safeParse(given, { error: explain });
  for (const { path, message } of parsed?.error?.issues ?? []) errors.push({ path: path.join("."), message });
  if (errors.length > 0) throw new InputError(errors);
  return parsed?.data ?? {};
}
