import { once } from "node:events";
import { createServer, type Server, STATUS_CODES } from "node:http";
import type { AddressInfo } from "node:net";
import type { Duplex } from "node:stream";
import { getRequestListener } from "@hono/node-server";
import type { Problem } from "@raceway/api";
import type { Hono } from "hono";
import type { Config } from "../config/load.ts";
import { refusal } from "../input/json-file.ts";

const MAX_HEADER_BYTES = 16_384;
const REQUEST_TIMEOUT_MS = 15_000;
/** Longer than a load balancer's usual 60 s, so that it never reuses a connection that we have just closed. */
const KEEP_ALIVE_MS = 65_000;
const IDLE_SWEEP_MS = 25;

const PARSER_FAULTS: Record<string, [status: number, message: string]> = {
  HPE_HEADER_OVERFLOW: [431, `The address and headers are larger than the limit of ${MAX_HEADER_BYTES} bytes.`],
  ERR_HTTP_REQUEST_TIMEOUT: [408, `The request did not arrive within the limit of ${REQUEST_TIMEOUT_MS / 1000} s.`],
};

const LISTEN_FAULTS: Record<string, [setting: string, message: string]> = {
  EADDRINUSE: ["port", "is already in use: stop what holds it, or set PORT"],
  EACCES: ["port", "may not be opened by this user: set PORT to 1024 or above"],
  EADDRNOTAVAIL: ["host", "is not an address of this machine"],
  ENOTFOUND: ["host", "is not an address of this machine"],
};

function problemText(status: number, message: string): string {
  const title = STATUS_CODES[status] ?? "";
  const problem: Problem = { type: "about:blank", title, status, detail: message, errors: [{ path: "", message }] };
  return JSON.stringify(problem);
}

/** What Node refuses before the app sees it gets the same kind of reply as everything else. */
function refuseUnparsed({ code = "" }: NodeJS.ErrnoException, socket: Duplex): void {
  if (!socket.writable) return void socket.destroy();
  const [status, message] = PARSER_FAULTS[code] ?? [400, "The request is not valid HTTP."];
  const body = problemText(status, message);
  const head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nconnection: close\r\ncontent-type: application/problem+json`;
  socket.end(`${head}\r\ncontent-length: ${body.length}\r\n\r\n${body}`, () => socket.destroy());
}

function refuseAddress(): Response {
  const headers = { "content-type": "application/problem+json" };
  return new Response(problemText(400, "The request's address or Host header is not valid."), { status: 400, headers });
}

export async function listen(
  app: Hono,
  config: Pick<Config, "host" | "port">,
): Promise<{ server: Server; url: string }> {
  const server = createServer(
    {
      maxHeaderSize: MAX_HEADER_BYTES,
      requestTimeout: REQUEST_TIMEOUT_MS,
      headersTimeout: REQUEST_TIMEOUT_MS,
      connectionsCheckingInterval: 1000,
      keepAliveTimeout: KEEP_ALIVE_MS,
    },
    getRequestListener(app.fetch, { hostname: "localhost", errorHandler: refuseAddress }),
  );
  // Frees a reply that its client has stopped reading. A stream's heartbeat keeps it clear of this.
  server.setTimeout(2 * KEEP_ALIVE_MS).on("clientError", refuseUnparsed);
  try {
    await once(server.listen(config.port, config.host), "listening");
  } catch (error) {
    const [setting, message] = LISTEN_FAULTS[(error as NodeJS.ErrnoException).code ?? ""] ?? [];
    throw message ? refusal(`${setting} ${setting === "port" ? config.port : config.host}`, message) : error;
  }
  const { address, port } = server.address() as AddressInfo;
  return { server, url: `http://${address.includes(":") ? `[${address}]` : address}:${port}` };
}

/** Takes no new connections and lets open replies finish, up to the time-out. True if all did. */
export async function drain(server: Server, timeoutS: number): Promise<boolean> {
  let finished = true;
  // A kept-alive client would otherwise go on sending requests for ever.
  server.prependListener("request", (_request, response) => response.setHeader("connection", "close"));
  const sweep = setInterval(() => server.closeIdleConnections(), IDLE_SWEEP_MS);
  const deadline = setTimeout(() => {
    finished = false;
    server.closeAllConnections();
  }, timeoutS * 1000);
  await new Promise((resolve) => server.close(resolve));
  clearInterval(sweep);
  clearTimeout(deadline);
  return finished;
}
