import type { Writable } from "node:stream";
import { fileURLToPath } from "node:url";
import { createApi, type Site } from "@raceway/api";
import { modelFromEnv } from "@raceway/assistant/agent";
import type { Config } from "../config/load.ts";
import { dailyBudget } from "../limits/budget.ts";
import { createRateLimiter } from "../limits/rate-limiter.ts";
import { memoryStore, type Store } from "../limits/store.ts";
import { loadSite } from "../sites/load-site.ts";
import { drain, listen } from "./listen.ts";
import { Log } from "./log.ts";
import { createMetrics } from "./metrics.ts";
import { publicFiles } from "./public-files.ts";

export interface ServerOptions {
  /** Holds the demo, and the widget in `widget/`. By default, the folder that the build puts beside the command. */
  publicDir?: string;
  log?: Writable;
}

export interface RunningServer {
  url: string;
  /** Resolves once open replies have finished. */
  stop(): Promise<void>;
}

async function openStore({ redisUrl }: Config, log: Log): Promise<Store> {
  return redisUrl === undefined ? memoryStore() : (await import("../limits/redis-store.ts")).redisStore(redisUrl, log);
}

export async function startServer(config: Config, options: ServerOptions = {}): Promise<RunningServer> {
  const { publicDir = fileURLToPath(new URL("public", import.meta.url)), log: output = process.stdout } = options;
  const log = new Log(output, config);
  const model = modelFromEnv(config.env, {
    onFailure: (failure) => log.event("warn", "model-failure", { ...failure }),
  });
  const loaded = await Promise.all(
    config.sites.map(async (settings) => {
      const warn = (message: string): void => log.event("warn", "stock-list", { site: settings.id, message });
      return { settings, site: await loadSite(settings, { publicUrl: config.publicUrl, warn }) };
    }),
  );
  const store = await openStore(config, log);
  const metrics = createMetrics(config.metricsToken, store.isUp);
  const sites = loaded.map(
    ({ settings, site }): Site => ({
      ...site,
      ...(model && { model }),
      budget: dailyBudget(store, settings, (tokens) => metrics.countTokens(site.id, tokens)),
    }),
  );
  const app = createApi({
    sites,
    maxBodyBytes: config.maxBodyBytes,
    rateLimiter: config.rateLimit.enabled ? createRateLimiter(store, config) : undefined,
    files: publicFiles(publicDir, config.demo),
    metrics,
    onRequest(record) {
      metrics.count(record);
      log.request(record);
    },
  });
  const { server, url } = await listen(app, config).catch((error: unknown) => {
    store.close();
    throw error;
  });
  log.event("info", "listening", { url, pid: process.pid });

  return {
    url,
    async stop(): Promise<void> {
      log.event("info", "stopping");
      const finished = await drain(server, config.stopTimeoutS);
      store.close();
      log.event(finished ? "info" : "warn", finished ? "stopped" : "stopped-with-replies-open");
    },
  };
}
