import { type FieldError, InputError } from "@raceway/core";
import * as z from "zod/mini";
import { closestName } from "./closest-name.ts";

type Issue = z.core.$ZodIssue;

const TYPE_NAMES: Record<string, string> = {
  array: "a list",
  boolean: "true or false",
  int: "a whole number",
  number: "a finite number",
  object: "an object",
  string: "text",
};

function unknownField(key: string, known: string[]): string {
  const meant = closestName(key, known);
  return meant ? `unknown field; did you mean "${meant}"?` : `unknown field; the fields are ${known.join(", ")}`;
}

/** zod/mini ships no wording. Unknown keys get one line each, which `fieldErrors` splits again. */
function explain(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case "invalid_type":
      return issue.input === undefined ? "is required" : `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}`;
    case "invalid_value":
      return `${issue.input === undefined ? "is required and " : ""}must be one of ${issue.values.join(", ")}`;
    case "too_small":
      if (issue.origin === "array" || issue.origin === "string") return "must not be empty";
      return `must be ${issue.inclusive ? "at least" : "greater than"} ${issue.minimum}, not ${issue.input}`;
    case "too_big":
      if (issue.origin === "array") return `must have at most ${issue.maximum} entries`;
      if (issue.origin === "string") return `must have at most ${issue.maximum} characters`;
      return `must be ${issue.inclusive ? "at most" : "less than"} ${issue.maximum}, not ${issue.input}`;
    case "invalid_union":
      return issue.input === undefined ? "is required" : "is of the wrong type";
    case "unrecognized_keys": {
      const known = Object.keys((issue.inst as z.ZodMiniObject).shape);
      return issue.keys.map((key) => unknownField(key, known)).join("\n");
    }
    default:
      return undefined;
  }
}

function isWrongType(branch: Issue[]): boolean {
  return branch.some(({ code, path }) => code === "invalid_type" && path.length === 0);
}

function fieldErrors(issue: Issue, parent: PropertyKey[]): FieldError[] {
  const path = [...parent, ...issue.path];
  if (issue.code === "unrecognized_keys") {
    const messages = issue.message.split("\n");
    return issue.keys.map((key, index) => ({
      path: [...path, key].join("."),
      message: messages[index] ?? issue.message,
    }));
  }
  // Of a union, only the branch of the type that was sent says anything useful.
  const branch = issue.code === "invalid_union" ? issue.errors.find((errors) => !isWrongType(errors)) : undefined;
  return branch
    ? branch.flatMap((inner) => fieldErrors(inner, path))
    : [{ path: path.join("."), message: issue.message }];
}

/** Validates a request, or throws an `InputError` that names every field at fault. */
export function parse<Schema extends z.ZodMiniType>(schema: Schema, request: unknown): z.output<Schema> {
  const parsed = z.safeParse(schema, request, { error: explain });
  if (parsed.success) return parsed.data;
  throw new InputError(parsed.error.issues.flatMap((issue) => fieldErrors(issue, [])));
}
