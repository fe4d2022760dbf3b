import type { RateDecision, RateKind, RateLimiter } from "@raceway/api";
import type { Config } from "../config/load.ts";
import { clientFinder, peerOf } from "../server/client-address.ts";
import type { Counter, Store } from "./store.ts";

export function createRateLimiter(store: Store, { rateLimit, trustedProxies }: Config): RateLimiter {
  const findClient = clientFinder(trustedProxies);
  const counterOf = (name: RateKind): Counter => store.counter({ name, windowS: 60, whenDown: "count-here" });
  const kinds = {
    requests: { counter: counterOf("requests"), perMinute: rateLimit.requestsPerMinute },
    questions: { counter: counterOf("questions"), perMinute: rateLimit.questionsPerMinute },
  };
  return {
    clientOf: (context) => findClient(peerOf(context), context.req.header("x-forwarded-for")),
    async take(kind: RateKind, client: string, points: number): Promise<RateDecision> {
      const { counter, perMinute } = kinds[kind];
      const { consumedPoints, msBeforeNext } = await counter.penalty(client, points);
      return {
        allowed: consumedPoints <= perMinute,
        perMinute,
        remaining: Math.max(0, perMinute - consumedPoints),
        resetInS: Math.max(1, Math.ceil(msBeforeNext / 1000)),
      };
    },
  };
}
