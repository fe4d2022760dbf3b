import { LANGS } from "@raceway/core";
import * as z from "zod/mini";

/** The bounds are far outside any machine; they keep every power and quotient finite. */
export function between(least: number, most: number): z.ZodMiniNumber<number> {
  return z.number().check(z.gte(least), z.lte(most));
}

export function optionalBetween(least: number, most: number): z.ZodMiniOptional<z.ZodMiniNumber<number>> {
  return z.optional(between(least, most));
}

export const MAX_FORCE_N = 1e9;
export const MAX_LENGTH_MM = 1e5;

export const name = z.string().check(z.minLength(1), z.maxLength(120));

/** One value, or any of several. */
export function oneOrMore<Item extends z.ZodMiniType>(
  item: Item,
): z.ZodMiniOptional<z.ZodMiniUnion<readonly [Item, z.ZodMiniArray<Item>]>> {
  return z.optional(z.union([item, z.array(item).check(z.minLength(1), z.maxLength(100))]));
}

/** Adds a fault that concerns several fields at once. */
export function refuse(payload: z.core.ParsePayload, path: string[], message: string): void {
  payload.issues.push({ code: "custom", input: payload.value, path, message });
}

/** Refuses `min…` above its `max…`, which would silently match nothing. */
export function refuseCrossedBounds(payload: z.core.ParsePayload<Record<string, unknown>>): void {
  for (const [key, least] of Object.entries(payload.value)) {
    const upper = `max${key.slice(3)}`;
    const most = payload.value[upper];
    if (key.startsWith("min") && typeof least === "number" && typeof most === "number" && least > most) {
      refuse(payload, [key], `must not exceed ${upper} (${most})`);
    }
  }
}

export const requirementFields = {
  loadFactor: optionalBetween(1, 10),
  reliabilityPercent: z.optional(z.literal([90, 95, 96, 97, 98, 99])),
  requiredLifeH: optionalBetween(0, 1e9),
  requiredStaticSafety: optionalBetween(1, 1000),
  /** The share of the machine's hours in which the cycle runs; life is then in machine hours. */
  utilisationFactor: optionalBetween(0.001, 1),
  temperatureC: optionalBetween(-273, 1000),
};

export const replyFields = {
  lang: z.optional(z.enum(LANGS)),
  /** `false` leaves the working out of the reply. */
  working: z.optional(z.boolean()),
};

export const partFilterFields = {
  source: oneOrMore(name),
  maker: oneOrMore(name),
  series: oneOrMore(name),
  /** Only these part ids, such as those in stock. */
  ids: z.optional(z.array(name).check(z.maxLength(10_000))),
};

export const limit = z.optional(z.int().check(z.gte(1), z.lte(1000)));
