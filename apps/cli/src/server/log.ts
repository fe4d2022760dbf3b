import type { Writable } from "node:stream";
import type { RequestRecord } from "@raceway/api";
import type { Config } from "../config/load.ts";

type Level = "info" | "warn" | "error";

/** Lines are written in batches: a write for each request would cost more than a cached reply does. */
const BATCH_MS = 50;
/** Beyond this much unread output lines are dropped, so that a stalled reader cannot fill the memory. */
const MAX_BACKLOG_BYTES = 1_000_000;

/** One JSON object a line, with the configuration's secrets blanked out. */
export class Log {
  readonly #output: Writable;
  readonly #config: Pick<Config, "log" | "secrets">;
  #batch = "";
  #dropped = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(output: Writable, config: Pick<Config, "log" | "secrets">) {
    this.#output = output;
    this.#config = config;
  }

  #blank(text: string): string {
    return this.#config.secrets.reduce((rest, secret) => rest.replaceAll(secret, "[secret]"), text);
  }

  #add(level: Level, event: string, fields: object): void {
    const shown = this.#config.log.level;
    if (shown === "off" || (shown === "warn" && level === "info")) return;
    if (this.#output.writableLength > MAX_BACKLOG_BYTES) {
      this.#dropped++;
      return;
    }
    const droppedLines = this.#dropped || undefined;
    this.#dropped = 0;
    this.#batch += `${JSON.stringify({ time: new Date().toISOString(), level, event, ...fields, droppedLines })}\n`;
    this.#timer ??= setTimeout(() => this.flush(), BATCH_MS).unref();
  }

  flush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#batch) this.#output.write(this.#batch);
    this.#batch = "";
  }

  event(level: Level, event: string, fields: Record<string, string | number> = {}): void {
    const blanked = Object.entries(fields).map(([key, value]) => [
      key,
      typeof value === "string" ? this.#blank(value) : value,
    ]);
    this.#add(level, event, Object.fromEntries(blanked));
    this.flush();
  }

  request({ question, error, durationMs, ...record }: RequestRecord): void {
    const failed = error !== undefined;
    const level = failed ? "error" : record.answer?.fallback ? "warn" : "info";
    this.#add(level, "request", {
      ...record,
      durationMs: Math.round(durationMs * 10) / 10,
      question: this.#config.log.questions && question !== undefined ? this.#blank(question) : undefined,
      error: failed ? this.#blank(error instanceof Error ? (error.stack ?? error.message) : String(error)) : undefined,
    });
  }
}
