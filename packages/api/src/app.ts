import { type Context, Hono } from "hono";
import { docsFiles } from "./docs/docs-files.ts";
import { sendDocument } from "./http/documents.ts";
import { Exchange } from "./http/exchange.ts";
import { StaticFiles } from "./http/files.ts";
import { admit, limitRate, preflight } from "./http/gate.ts";
import type { ApiOptions } from "./options.ts";
import { Refusal } from "./problems/problem.ts";
import { ROUTES } from "./routes/all-routes.ts";
import { routeServer } from "./routes/serve-route.ts";
import { siteFinder } from "./sites/find-site.ts";
import { OPEN_SITE } from "./sites/site.ts";

type Answer = (context: Context, exchange: Exchange) => Response | Promise<Response>;

const ALLOWED = { GET: "GET, HEAD, OPTIONS", POST: "POST, OPTIONS" } as const;

/** The whole HTTP API. It uses web-standard APIs only and keeps nothing from one request to the next but caches. */
export function createApi(options: ApiOptions = {}): Hono {
  const { sites = [OPEN_SITE], rateLimiter, metrics, onRequest } = options;
  const findSite = siteFinder(sites);
  const serveRoute = routeServer(options, findSite);
  const files = new StaticFiles(new Map([...(options.files ?? []), ...docsFiles()]));
  const app = new Hono();

  async function exchangeOf(context: Context, route: string, answer: Answer): Promise<Response> {
    const exchange = new Exchange(context.req.raw, route, onRequest);
    try {
      return await answer(context, exchange);
    } catch (error) {
      return exchange.fail(error);
    }
  }

  function otherMethod(exchange: Exchange, method: keyof typeof ALLOWED): Response {
    admit(exchange, findSite);
    if (exchange.request.method === "OPTIONS") return preflight(exchange, ALLOWED[method]);
    exchange.headers.allow = ALLOWED[method];
    throw new Refusal(405, "", `This route takes ${method}, not ${exchange.request.method}.`);
  }

  function takes(method: keyof typeof ALLOWED, { request }: Exchange): boolean {
    return request.method === method || (method === "GET" && request.method === "HEAD");
  }

  // One handler a path and no middleware: Hono then dispatches without composing.
  function add(method: keyof typeof ALLOWED, path: string, answer: Answer): void {
    const byMethod: Answer = (context, exchange) =>
      takes(method, exchange) ? answer(context, exchange) : otherMethod(exchange, method);
    app.all(path.replace(/\{(\w+)\}/g, ":$1"), (context) => exchangeOf(context, path, byMethod));
  }

  for (const route of ROUTES)
    add(route.method, route.path, (context, exchange) => serveRoute(route, context, exchange));

  add("GET", "/documents/{name}", async (context, exchange) => {
    if (rateLimiter) await limitRate(exchange, context, rateLimiter, "requests");
    return sendDocument(context.req.param("name") ?? "", sites, exchange);
  });

  add("GET", "/health", (_context, exchange) => {
    exchange.headers["access-control-allow-origin"] = "*";
    return exchange.json({ status: "ok" });
  });

  if (metrics) {
    add("GET", "/metrics", async (context, exchange) => {
      if (!metrics.allows(context)) throw new Refusal(403, "", "Metrics are for the server's operator alone.");
      return exchange.send(await metrics.text(), "text/plain; version=0.0.4; charset=utf-8");
    });
  }

  app.notFound((context) => {
    const file = files.find(context.req.path);
    return exchangeOf(context, file ? "files" : "unmatched", (_context, exchange) => {
      if (file) return takes("GET", exchange) ? files.send(file, exchange) : otherMethod(exchange, "GET");
      admit(exchange, findSite);
      throw new Refusal(404, "", `There is no route ${context.req.path}. /docs lists the routes.`);
    });
  });
  return app;
}
