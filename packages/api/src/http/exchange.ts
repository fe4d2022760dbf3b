import type { ApiOptions, RequestRecord } from "../options.ts";
import type { Problem } from "../problems/problem.ts";
import { toProblem } from "../problems/to-problem.ts";

export const JSON_TYPE = "application/json; charset=utf-8";

const USABLE_REQUEST_ID = /^[\w.-]{1,64}$/;

/**
 * One request on its way to a reply. Headers gather in a plain object and the Response is made once,
 * which is several times cheaper than a chain of middleware that each edit it.
 */
export class Exchange {
  readonly request: Request;
  readonly record: RequestRecord;
  readonly headers: Record<string, string>;
  /** Where the request names its part, for a 404 or a 409. */
  partField = "part";
  readonly #startedMs: number = performance.now();
  readonly #onRequest: ApiOptions["onRequest"];
  #finished = false;

  constructor(request: Request, route: string, onRequest: ApiOptions["onRequest"]) {
    const given = request.headers.get("x-request-id");
    const requestId = given !== null && USABLE_REQUEST_ID.test(given) ? given : crypto.randomUUID();
    this.request = request;
    this.record = { requestId, method: request.method, route, status: 200, durationMs: 0 };
    this.#onRequest = onRequest;
    this.headers = {
      "x-request-id": requestId,
      "cache-control": "no-store",
      "x-content-type-options": "nosniff",
      "content-security-policy": "default-src 'none'; frame-ancestors 'none'",
      "x-frame-options": "DENY",
      "referrer-policy": "no-referrer",
      "strict-transport-security": "max-age=15552000",
    };
  }

  finish(status: number): void {
    if (this.#finished) return;
    this.#finished = true;
    this.record.status = status;
    this.record.durationMs = performance.now() - this.#startedMs;
    this.#onRequest?.(this.record);
  }

  send(body: string | Uint8Array<ArrayBuffer> | null, type?: string, status = 200): Response {
    if (type) this.headers["content-type"] = type;
    this.finish(status);
    return new Response(body, { status, headers: this.headers });
  }

  json(value: unknown): Response {
    return this.send(JSON.stringify(value), JSON_TYPE);
  }

  /** Sends the pieces as fast as the client takes them. `onLeave` is told when it leaves early. */
  stream(pieces: AsyncIterator<string> | Iterator<string>, type: string, onLeave?: () => void): Response {
    const encoder = new TextEncoder();
    const body = new ReadableStream<Uint8Array>({
      pull: async (controller): Promise<void> => {
        const { done, value } = await pieces.next();
        if (this.#finished) return;
        if (!done) return controller.enqueue(encoder.encode(value));
        this.finish(this.record.error === undefined ? 200 : 500);
        controller.close();
      },
      cancel: (): void => {
        this.finish(499);
        onLeave?.();
      },
    });
    this.headers["content-type"] = type;
    return new Response(body, { headers: this.headers });
  }

  problemOf(error: unknown): Problem {
    const problem = toProblem(error, this.partField);
    if (problem.status === 500) this.record.error = error;
    return { ...problem, requestId: this.record.requestId };
  }

  fail(error: unknown): Response {
    const problem = this.problemOf(error);
    this.headers["cache-control"] = "no-store";
    return this.send(JSON.stringify(problem), "application/problem+json", problem.status);
  }
}
