import { expect, onTestFinished, vi } from "vitest";
import { loadConfig } from "../../apps/cli/src/config/load.ts";
import { type RunningServer, startServer } from "../../apps/cli/src/server/start.ts";
import { collector, folderOf } from "../../apps/cli/src/testing/raceway.ts";
import {
  type MockProvider,
  type Step,
  startMockProvider,
} from "../../packages/assistant/src/agent/testing/mock-provider.ts";
import { TORQUE_QUESTION } from "../../packages/assistant/src/agent/testing/scripts.ts";

type Headers = Record<string, string>;

export interface TestServer extends RunningServer {
  logged(): string;
  get(path: string, headers?: Headers): Promise<Response>;
  post(path: string, body: object, headers?: Headers, signal?: AbortSignal): Promise<Response>;
  /** The reply to a question that both the planner and the mock model can answer. */
  ask(headers?: Headers): Promise<{ status: string; driver: string; fallback?: string; answer: string }>;
}

export const RING_CHECK = {
  part: "RB25025",
  application: { radialN: 2500, axialN: 4000, momentNm: 600, speedRpm: 20 },
};

/** A real server on loopback, for one test. */
export async function serve(env: Record<string, string> = {}, settings: object = {}): Promise<TestServer> {
  const path = folderOf({ "config.json": { version: 1, stopTimeoutS: 30, ...settings } });
  const log = collector();
  const server = await startServer(await loadConfig({ file: path("config.json"), env: { PORT: "0", ...env } }), {
    log,
  });
  onTestFinished(() => server.stop());
  const post: TestServer["post"] = (route, body, headers = {}, signal) =>
    fetch(`${server.url}${route}`, { method: "POST", body: JSON.stringify(body), headers, signal: signal ?? null });
  return {
    ...server,
    logged: () => log.text,
    get: (route, headers = {}) => fetch(`${server.url}${route}`, { headers }),
    post,
    ask: async (headers) => (await post("/v1/ask", { question: TORQUE_QUESTION }, headers)).json(),
  };
}

/** A provider's client may call out on its own account; that fails the test, and never leaves the machine. */
function keepToLoopback(): void {
  const realFetch = globalThis.fetch;
  const strays: string[] = [];
  const spy = vi.spyOn(globalThis, "fetch").mockImplementation((target, init) => {
    const { hostname } = new URL(typeof target === "object" && "url" in target ? target.url : target);
    if (hostname === "127.0.0.1") return realFetch(target, init);
    strays.push(hostname);
    return Promise.reject(new Error(`${hostname} is not on loopback.`));
  });
  onTestFinished(() => {
    spy.mockRestore();
    expect(strays).toEqual([]);
  });
}

export async function mockModel(script: Step[]): Promise<MockProvider> {
  keepToLoopback();
  const mock = await startMockProvider("anthropic", script);
  onTestFinished(() => mock.stop());
  return mock;
}
