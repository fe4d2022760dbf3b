import { EventEmitter, once } from "node:events";
import { createServer, type IncomingHttpHeaders, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import type { Provider } from "../settings.ts";
import { type Said, WIRE_FORMATS } from "./wire-formats.ts";

export const MOCK_KEY = "mock-key-never-to-be-shown";

export interface MockRequest {
  body: { messages: { role: string; content: unknown }[]; [field: string]: unknown };
  headers: IncomingHttpHeaders;
  /** Settles when the reply ends or the client goes away. */
  closed: Promise<unknown>;
}

/** `stalls` and `breaks` send the content, then leave the stream open or end it without its closing frames. */
export type Reply = (Said & { stream?: "stalls" | "breaks" }) | { status: number; headers?: object } | "hang";
export type Step = Reply | ((request: MockRequest) => Reply);

export interface MockProvider {
  url: string;
  env: Record<string, string>;
  requests: MockRequest[];
  nextRequest(): Promise<MockRequest>;
  stop(): Promise<void>;
}

function send(provider: Provider, reply: Reply, id: string, response: ServerResponse): void {
  if (reply === "hang") return;
  if ("status" in reply) {
    response.writeHead(reply.status, { "content-type": "application/json", ...reply.headers });
    // As real providers do, the error repeats the key.
    response.end(JSON.stringify({ error: { type: "api_error", message: `Refused the key ${MOCK_KEY}` } }));
    return;
  }
  const { contentType, frames } = WIRE_FORMATS[provider];
  const { content, closing } = frames(reply, id);
  response.writeHead(200, { "content-type": contentType });
  for (const frame of reply.stream ? content : [...content, ...closing]) response.write(frame);
  if (reply.stream !== "stalls") response.end();
}

/** A loopback server that speaks a provider's streaming protocol. Each request takes the next step; the last repeats. */
export async function startMockProvider(provider: Provider, script: Step[]): Promise<MockProvider> {
  const requests: MockRequest[] = [];
  const arrivals = new EventEmitter();
  const server = createServer(async (incoming, response): Promise<void> => {
    if (incoming.url !== WIRE_FORMATS[provider].path) return send(provider, { status: 404 }, "", response);
    const closed = once(response, "close");
    const body = (await json(incoming).catch(() => undefined)) as MockRequest["body"] | undefined;
    if (!body) return;
    const request = { body, headers: incoming.headers, closed };
    const step = script[requests.length] ?? script.at(-1) ?? "hang";
    requests.push(request);
    send(provider, typeof step === "function" ? step(request) : step, `call_${requests.length}`, response);
    arrivals.emit("request", request);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${provider === "openai" ? "/v1" : ""}`;
  return {
    url,
    env: { RACEWAY_MODEL: `${provider}:mock`, RACEWAY_MODEL_URL: url, RACEWAY_MODEL_KEY: MOCK_KEY },
    requests,
    nextRequest: async (): Promise<MockRequest> => (await once(arrivals, "request"))[0],
    async stop(): Promise<void> {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
