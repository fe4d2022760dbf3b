import type { ModelDriver } from "@raceway/assistant";
import { afterEach, expect, it, vi } from "vitest";
import { createApi } from "../app.ts";
import type { RequestRecord } from "../options.ts";
import { post, problemOf } from "../testing/requests.ts";

const STREAM = { accept: "text/event-stream" };
const question = "¿Cuánta precarga admite una tuerca simple HIWIN?";

function withStalledModel() {
  const records: RequestRecord[] = [];
  const signals: AbortSignal[] = [];
  const model: ModelDriver = {
    answer({ signal, onTool }) {
      signals.push(signal);
      onTool("search_notes");
      return new Promise((_resolve, reject) => signal.addEventListener("abort", reject));
    },
  };
  const app = createApi({
    sites: [{ id: "shop", origins: ["*"], model }],
    onRequest: (record) => records.push(record),
  });
  return { app, records, signals };
}

afterEach(() => void vi.useRealTimers());

it("streams the answer that it would give whole", async () => {
  const app = createApi();
  const whole = await (await post(app, "/v1/ask", { question })).json();
  expect(whole).toMatchObject({ status: "answered", lang: "es", answer: expect.stringMatching(/5\s%/) });
  const response = await post(app, "/v1/ask", { question }, STREAM);
  expect(response.headers.get("content-type")).toMatch(/^text\/event-stream/);
  const frames = (await response.text()).split("\n\n").filter(Boolean);
  const events = frames.map((frame) => JSON.parse(/^event: \w+\ndata: (.*)$/.exec(frame)?.[1] ?? ""));
  expect(events.pop()).toEqual({ type: "done", reply: whole });
  expect(events.map(({ text = "" }) => text).join("")).toBe(whole.answer);
});

it("refuses a bad request before it opens a stream", async () => {
  await problemOf(await post(createApi(), "/v1/ask", { question: " " }, STREAM), 422);
});

it("sends heartbeats while the model is silent, and cancels it when the reader leaves", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const { app, records, signals } = withStalledModel();
  const reader = (await post(app, "/v1/ask", { question }, STREAM)).body?.getReader();
  const next = async () => new TextDecoder().decode((await reader?.read())?.value);
  expect(await next()).toMatch(/^event: tool\n/);
  await vi.advanceTimersByTimeAsync(15_000);
  expect(await next()).toMatch(/^: /);
  expect([signals[0]?.aborted, records.length]).toEqual([false, 0]);
  await reader?.cancel();
  expect(signals[0]?.aborted).toBe(true);
  expect(records).toMatchObject([{ status: 499 }]);
});

it("does not count a client that left as a failure of ours", async () => {
  const { app, records, signals } = withStalledModel();
  const client = new AbortController();
  const pending = app.request("/v1/ask", { method: "POST", body: JSON.stringify({ question }), signal: client.signal });
  await vi.waitFor(() => expect(signals).toHaveLength(1), 30_000);
  client.abort();
  await pending;
  expect(records.map(({ status, error }) => [status, error])).toEqual([[499, undefined]]);
});
