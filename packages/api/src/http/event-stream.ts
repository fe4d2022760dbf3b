import type { Exchange } from "./exchange.ts";

/** Under the idle time-out of common proxies. */
const HEARTBEAT_MS = 15_000;

const frame = (event: { type: string }): string => `event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`;

/** The promise's value, or undefined if a heartbeat is due first. */
async function beforeHeartbeat<Value>(pending: Promise<Value>): Promise<Value | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const due = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), HEARTBEAT_MS);
  });
  try {
    return await Promise.race([pending, due]);
  } finally {
    clearTimeout(timer);
  }
}

async function* frames(events: AsyncIterator<{ type: string }>, exchange: Exchange): AsyncGenerator<string> {
  try {
    let pending = events.next();
    for (;;) {
      const next = await beforeHeartbeat(pending);
      if (next?.done) return;
      yield next ? frame(next.value) : ": waiting\n\n";
      if (next) pending = events.next();
    }
  } catch (error) {
    const failure = { type: "error", problem: exchange.problemOf(error) };
    yield frame(failure);
  }
}

/** Server-sent events, each named by its `type`. A failure after the headers have gone is an `error` event. */
export function sendEvents(exchange: Exchange, events: AsyncIterator<{ type: string }>, onLeave: () => void): Response {
  exchange.headers["cache-control"] = "no-store, no-transform";
  exchange.headers["x-accel-buffering"] = "no";
  return exchange.stream(frames(events, exchange), "text/event-stream; charset=utf-8", onLeave);
}
