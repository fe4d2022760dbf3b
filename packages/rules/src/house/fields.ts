import type { FieldError } from "@raceway/core";

export type Json = Record<string, unknown>;

/** Collects what is wrong with a rule file, field by field. */
export class Problems {
  readonly errors: FieldError[] = [];

  add(path: string, message: string): void {
    this.errors.push({ path, message });
  }

  /** Reports a value that is no object, and its absent and unknown fields. */
  object(value: unknown, path: string, required: string[], optional: string[] = []): value is Json {
    if (!isObject(value)) {
      this.add(path, "must be an object");
      return false;
    }
    const known = [...required, ...optional];
    const at = (key: string): string => (path ? `${path}.${key}` : key);
    for (const key of required) if (value[key] === undefined) this.add(at(key), "is required");
    for (const key of Object.keys(value)) {
      if (!known.includes(key)) this.add(at(key), `is not a known field (use ${known.join(", ")})`);
    }
    return true;
  }

  /** Visits the items of a list that must have some. An absent list is left to `object`. */
  each(value: unknown, path: string, visit: (item: unknown, path: string) => void): void {
    if (value === undefined) return;
    if (!Array.isArray(value) || value.length === 0) this.add(path, "must be a list of one or more items");
    else for (const [index, item] of value.entries()) visit(item, `${path}.${index}`);
  }

  oneOf(value: unknown, path: string, allowed: readonly unknown[]): boolean {
    if (value !== undefined && !allowed.includes(value)) {
      this.add(path, `must be one of ${allowed.join(", ")}, not ${JSON.stringify(value)}`);
    }
    return allowed.includes(value);
  }

  text(value: unknown, path: string, maxChars: number): value is string {
    const valid = typeof value === "string" && value.trim() !== "" && value.length <= maxChars;
    if (!valid && value !== undefined) this.add(path, `must be text of 1 to ${maxChars} characters`);
    return valid;
  }
}

export function isObject(value: unknown): value is Json {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
