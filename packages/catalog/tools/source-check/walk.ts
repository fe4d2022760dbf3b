import { type Ref, refSchema } from "../schema/common.ts";

export function* objectsIn(value: unknown): Generator<object> {
  if (typeof value !== "object" || value === null) return;
  yield value;
  for (const child of Object.values(value)) yield* objectsIn(child);
}

export function refsIn(value: unknown): Ref[] {
  return [...objectsIn(value)].filter((each): each is Ref => "section" in each && refSchema.safeParse(each).success);
}
