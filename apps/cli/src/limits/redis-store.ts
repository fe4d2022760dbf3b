import { once } from "node:events";
import { Redis } from "ioredis";
import { RateLimiterMemory, RateLimiterRedis } from "rate-limiter-flexible";
import type { Log } from "../server/log.ts";
import { type Counter, type CounterOptions, limiterOptions, type Store } from "./store.ts";

/** The longest that a request waits for a Redis that has stopped answering. */
const COMMAND_TIMEOUT_MS = 500;
const FIRST_CONNECTION_MS = 500;
const RECONNECT_MS = 500;

/** Counters shared between replicas. Nothing queues for Redis: while it is away, calls fail at once. */
export async function redisStore(url: string, log: Log): Promise<Store> {
  const redis = new Redis(url, {
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    autoResendUnfulfilledCommands: false,
    commandTimeout: COMMAND_TIMEOUT_MS,
    // Drops a connection that has gone silent, so that only the first requests wait for the time-out.
    socketTimeout: COMMAND_TIMEOUT_MS,
    connectTimeout: 2000,
    disconnectTimeout: 0,
    retryStrategy: () => RECONNECT_MS,
  });
  let wasUp: boolean | undefined;
  const report = (up: boolean, cause?: string): void => {
    if (up !== wasUp) log.event(up ? "info" : "warn", up ? "redis-up" : "redis-down", cause ? { cause } : {});
    wasUp = up;
  };
  redis.on("ready", () => report(true));
  redis.on("error", ({ message }: Error) => report(false, message));
  redis.on("reconnecting", () => report(false));
  // The server starts either way.
  await once(redis, "ready", { signal: AbortSignal.timeout(FIRST_CONNECTION_MS) }).catch(() => {});

  return {
    counter: (options: CounterOptions): Counter =>
      new RateLimiterRedis({
        ...limiterOptions(options),
        storeClient: redis,
        rejectIfRedisNotReady: true,
        ...(options.whenDown === "count-here" && { insuranceLimiter: new RateLimiterMemory(limiterOptions(options)) }),
      }),
    isUp: () => redis.status === "ready",
    close: () => redis.disconnect(),
  };
}
