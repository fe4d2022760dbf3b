import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { type ApiOptions, createApi } from "@raceway/api";

export interface ChatServer {
  origin: string;
  /** The body of each question, in order. */
  questions: Record<string, unknown>[];
  /** Each takes one question in the API's place, to play a fault that the API itself does not have. */
  scripted: ((response: ServerResponse) => void)[];
  close(): void;
}

export function sendEvent(response: ServerResponse, event: { type: string } & Record<string, unknown>): void {
  if (!response.headersSent) response.writeHead(200, { "content-type": "text/event-stream" });
  response.write(`event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`);
}

/** The real API app on an origin of its own. */
export async function startChatServer(options?: ApiOptions): Promise<ChatServer> {
  const app = createApi(options);
  const questions: ChatServer["questions"] = [];
  const scripted: ChatServer["scripted"] = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const body = method === "POST" ? Buffer.concat(await request.toArray()).toString() : undefined;
    if (body) questions.push(JSON.parse(body));
    const script = body && scripted.shift();
    if (script) return script(response.setHeader("access-control-allow-origin", "*"));
    const reply = await app.request(url ?? "/", { method, body, headers: headers as Record<string, string> });
    response.writeHead(reply.status, Object.fromEntries(reply.headers));
    for await (const chunk of reply.body ?? []) response.write(chunk);
    response.end();
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = (): void => server.close().closeAllConnections();
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, questions, scripted, close };
}
