import type { Context } from "hono";
import type { RateKind, RateLimiter } from "../options.ts";
import { Refusal } from "../problems/problem.ts";
import type { SiteFinder } from "../sites/find-site.ts";
import type { Site } from "../sites/site.ts";
import type { Exchange } from "./exchange.ts";

const EXPOSED = "Retry-After, RateLimit-Limit, RateLimit-Remaining, RateLimit-Reset, X-Request-Id, ETag";

/** Finds the request's site and sets its CORS headers. A foreign origin is refused, not merely left without them. */
export function admit(exchange: Exchange, findSite: SiteFinder): Site {
  const { request, headers } = exchange;
  const origin = request.headers.get("origin");
  headers.vary = "Origin";
  const site = findSite(origin, request.headers.get("host") ?? new URL(request.url).host);
  if (!site) throw new Refusal(403, "", `The origin ${origin} is not among the origins of any site on this server.`);
  exchange.record.site = site.id;
  if (origin !== null) {
    headers["access-control-allow-origin"] = site.origins.includes("*") ? "*" : origin;
    headers["access-control-expose-headers"] = EXPOSED;
  }
  return site;
}

export function preflight(exchange: Exchange, allowed: string): Response {
  Object.assign(exchange.headers, {
    allow: allowed,
    "access-control-allow-methods": allowed,
    "access-control-allow-headers": "Content-Type, Accept, If-None-Match, X-Request-Id",
    "access-control-max-age": "7200",
  });
  return exchange.send(null, undefined, 204);
}

export async function limitRate(
  exchange: Exchange,
  context: Context,
  limiter: RateLimiter,
  kind: RateKind,
): Promise<void> {
  const { allowed, perMinute, remaining, resetInS } = await limiter.take(kind, limiter.clientOf(context), 1);
  const { headers } = exchange;
  headers["ratelimit-limit"] = String(perMinute);
  headers["ratelimit-remaining"] = String(remaining);
  headers["ratelimit-reset"] = String(resetInS);
  if (allowed) return;
  headers["retry-after"] = String(resetInS);
  throw new Refusal(429, "", `Over the rate limit of ${perMinute} ${kind} a minute. Try again in ${resetInS} s.`);
}
