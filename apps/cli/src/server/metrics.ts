import { createHash, timingSafeEqual } from "node:crypto";
import type { ApiOptions, RequestRecord } from "@raceway/api";
import type { Context } from "hono";
import { Counter, Gauge, Histogram, Registry } from "prom-client";
import { isDirectLoopback } from "./client-address.ts";

const METHODS = new Set(["GET", "HEAD", "POST", "OPTIONS"]);
const BUCKETS_S = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 30];

export interface Metrics extends NonNullable<ApiOptions["metrics"]> {
  count(record: RequestRecord): void;
  countTokens(site: string, tokens: number): void;
}

const digestOf = (text: string): Buffer => createHash("sha256").update(text).digest();

/** Every label takes its values from the routes, the configuration or a fixed list, never from a request. */
export function createMetrics(token: string | undefined, isRedisUp: (() => boolean) | undefined): Metrics {
  const registry = new Registry();
  const registers = [registry];
  const counter = (name: string, help: string, labelNames: string[]): Counter =>
    new Counter({ name, help, labelNames, registers });
  const gauge = (name: string, help: string, read: () => number): Gauge =>
    new Gauge({
      name,
      help,
      registers,
      collect(): void {
        this.set(read());
      },
    });

  const requests = counter("raceway_http_requests_total", "Finished requests", ["route", "method", "status"]);
  const answers = counter("raceway_answers_total", "Answers of the assistant", [
    "site",
    "status",
    "driver",
    "fallback",
  ]);
  const tokens = counter("raceway_model_tokens_total", "Model tokens spent", ["site"]);
  const durations = new Histogram({
    name: "raceway_http_request_duration_seconds",
    help: "Time from a request's headers to its reply",
    labelNames: ["route"],
    buckets: BUCKETS_S,
    registers,
  });
  gauge("process_resident_memory_bytes", "Resident memory", () => process.memoryUsage.rss());
  gauge("nodejs_heap_size_used_bytes", "Heap in use", () => process.memoryUsage().heapUsed);
  gauge("process_start_time_seconds", "Start of the process, in Unix time", () => performance.timeOrigin / 1000);
  if (isRedisUp) gauge("raceway_redis_up", "1 while Redis answers", () => Number(isRedisUp()));

  return {
    // The figures show each site's use, so they are not for the public.
    allows(context: Context): boolean {
      if (token === undefined) return isDirectLoopback(context);
      return timingSafeEqual(digestOf(context.req.header("authorization") ?? ""), digestOf(`Bearer ${token}`));
    },
    text: () => registry.metrics(),
    count({ route, method, status, durationMs, site = "", answer }: RequestRecord): void {
      requests.inc({ route, method: METHODS.has(method) ? method : "other", status });
      durations.observe({ route }, durationMs / 1000);
      if (answer)
        answers.inc({ site, status: answer.status, driver: answer.driver, fallback: answer.fallback ?? "none" });
    },
    countTokens: (site: string, spent: number) => tokens.inc({ site }, spent),
  };
}
