import type { Problem } from "../problems/problem.ts";

export interface ClientOptions {
  /** The server's address, such as `http://127.0.0.1:8787`. */
  baseUrl: string;
  /** Sent with every request. Outside a browser, `origin` picks the site. */
  headers?: Record<string, string>;
  fetch?: (url: string, init: RequestInit) => Response | Promise<Response>;
}

export interface CallOptions {
  signal?: AbortSignal;
}

/** A reply that was not a success. */
export class ApiError extends Error {
  override readonly name: string = "ApiError";
  readonly problem: Problem;
  /** With 429. */
  readonly retryAfterS: number | undefined;

  constructor(problem: Problem, retryAfterS?: number) {
    super(problem.detail);
    this.problem = problem;
    this.retryAfterS = retryAfterS;
  }
}

/** For a failure that the server did not word itself, such as a proxy's error page. */
export function bareProblem(status: number, detail: string): Problem {
  return { type: "about:blank", title: detail, status, detail, errors: [{ path: "", message: detail }] };
}

async function errorOf(response: Response): Promise<ApiError> {
  const { status, headers } = response;
  const text = await response.text();
  const isOurs = headers.get("content-type")?.startsWith("application/problem+json");
  const problem: Problem = isOurs ? JSON.parse(text) : bareProblem(status, `The server answered ${status}.`);
  return new ApiError(problem, Number(headers.get("retry-after")) || undefined);
}

interface Call extends CallOptions {
  query?: object | undefined;
  body?: object;
  accept?: string;
}

/** A POST when there is a body, and otherwise a GET. */
export async function send(
  options: ClientOptions,
  path: string,
  { query = {}, body, accept, signal }: Call,
): Promise<Response> {
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  const search = given.length > 0 ? `?${new URLSearchParams(given)}` : "";
  const response = await (options.fetch ?? fetch)(`${options.baseUrl.replace(/\/+$/, "")}${path}${search}`, {
    method: body ? "POST" : "GET",
    headers: { ...options.headers, ...(accept && { accept }), ...(body && { "content-type": "application/json" }) },
    body: body ? JSON.stringify(body) : null,
    signal: signal ?? null,
  });
  if (!response.ok) throw await errorOf(response);
  return response;
}
