import { type RateLimiterAbstract, RateLimiterMemory } from "rate-limiter-flexible";

export interface CounterOptions {
  name: string;
  windowS: number;
  /** While a shared store is away: count in this replica's memory, or reject. */
  whenDown: "count-here" | "reject";
}

/** Adds with `penalty` and reads with `get`; each caller compares the count with its own limit. */
export type Counter = Pick<RateLimiterAbstract, "penalty" | "get">;

export interface Store {
  counter(options: CounterOptions): Counter;
  /** Only a shared store can be down. */
  isUp?: () => boolean;
  close(): void;
}

export function limiterOptions({ name, windowS }: CounterOptions): {
  keyPrefix: string;
  duration: number;
  points: number;
} {
  return { keyPrefix: `raceway:${name}`, duration: windowS, points: Number.MAX_SAFE_INTEGER };
}

export function memoryStore(): Store {
  return { counter: (options) => new RateLimiterMemory(limiterOptions(options)), close(): void {} };
}
