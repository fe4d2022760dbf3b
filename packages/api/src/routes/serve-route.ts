import type { Context } from "hono";
import { type Exchange, JSON_TYPE } from "../http/exchange.ts";
import { admit, limitRate } from "../http/gate.ts";
import { readBody } from "../http/read-body.ts";
import { readQuery } from "../http/read-query.ts";
import { ReplyCache } from "../http/reply-cache.ts";
import { Representation } from "../http/representation.ts";
import { LIMITS } from "../limits.ts";
import type { ApiOptions } from "../options.ts";
import type { SiteFinder } from "../sites/find-site.ts";
import type { Route } from "./route.ts";

export type RouteServer = (route: Route, context: Context, exchange: Exchange) => Promise<Response>;

const CACHE_BYTES = 3_000_000;

export function routeServer(options: ApiOptions, findSite: SiteFinder): RouteServer {
  const { rateLimiter, maxBodyBytes = LIMITS.bodyBytes, sites = [] } = options;
  const cache = new ReplyCache(CACHE_BYTES);
  // Some shared caches ignore Vary: Origin, so they may keep a reply only where every caller gets the same one.
  const isSameForAll = sites.every(({ origins }) => origins.includes("*"));
  const catalogueCaching = `${isSameForAll ? "public" : "private"}, max-age=300`;

  return async (route, context, exchange) => {
    const site = admit(exchange, findSite);
    if (rateLimiter) {
      await limitRate(exchange, context, rateLimiter, "requests");
      if (route.isQuestion) await limitRate(exchange, context, rateLimiter, "questions");
    }
    const { request } = exchange;
    if (route.partField) exchange.partField = route.partField;
    const query = readQuery(request.url, route.query) as Record<string, unknown>;
    const params = context.req.param() as Record<string, string>;
    const handle = (body?: object): object | Promise<object> =>
      route.handle({
        site,
        query,
        params,
        body: body as never,
        exchange,
        charge: (requests) =>
          void rateLimiter?.take("requests", rateLimiter.clientOf(context), requests).catch(() => {}),
      });

    if (route.method === "POST") {
      const reply = await handle(await readBody(request, maxBodyBytes));
      return reply instanceof Response ? reply : exchange.json(reply);
    }
    const key = JSON.stringify([site.id, site.origins[0], route.id, params, query]);
    let content = cache.get(key);
    if (!content) {
      const reply = await handle();
      content = reply instanceof Representation ? reply : new Representation(JSON.stringify(reply), JSON_TYPE);
      cache.set(key, content);
    }
    return content.send(exchange, route.tag === "Site" ? "private, no-cache" : catalogueCaching);
  };
}
