import { refusal } from "./json-file.ts";

/** Sets a dotted path, making the objects on the way. */
export function setPath(target: Record<string, unknown>, path: string, value: unknown): void {
  const keys = path.split(".");
  if (keys.some((key) => key === "" || key in Object.prototype)) throw refusal(path, "is not a known field");
  let owner = target;
  for (const [index, key] of keys.slice(0, -1).entries()) {
    owner[key] ??= /^\d+$/.test(keys[index + 1] ?? "") ? [] : {};
    if (typeof owner[key] !== "object") throw refusal(keys.slice(0, index + 1).join("."), "must be an object");
    owner = owner[key] as Record<string, unknown>;
  }
  owner[keys.at(-1) as string] = value;
}
