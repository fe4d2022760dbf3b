import type { AskReply } from "@raceway/assistant";
import type { Context } from "hono";
import type { Site } from "./sites/site.ts";

/** Every request counts as one of `requests`; a question counts in `questions` as well. */
export type RateKind = "requests" | "questions";

export interface RateDecision {
  allowed: boolean;
  perMinute: number;
  remaining: number;
  resetInS: number;
}

export interface RateLimiter {
  /** Tells one client from another, as only the runtime can: by its address, usually. */
  clientOf(context: Context): string;
  take(kind: RateKind, client: string, points: number): Promise<RateDecision>;
}

/** One finished request; a streamed one finishes with its stream. */
export interface RequestRecord {
  requestId: string;
  method: string;
  /** The route's pattern, `files` or `unmatched`: never the address that was asked for. */
  route: string;
  /** 499 when the client left first. */
  status: number;
  durationMs: number;
  site?: string;
  /** The user's own text: keep it out of logs unless the operator has asked for it. */
  question?: string;
  answer?: Pick<AskReply, "status" | "driver" | "fallback">;
  /** What was thrown, when the fault was ours. */
  error?: unknown;
}

export interface ApiOptions {
  /** By default one site, open to every origin. */
  sites?: readonly Site[] | undefined;
  maxBodyBytes?: number | undefined;
  /** Without one, rates are not limited. */
  rateLimiter?: RateLimiter | undefined;
  /** Static files by path, such as `/widget/raceway.js`. Each is read once, when first asked for. */
  files?: ReadonlyMap<string, () => Promise<Uint8Array<ArrayBuffer>>> | undefined;
  /** Serves `/metrics` to the callers that it allows. */
  metrics?: { allows(context: Context): boolean; text(): Promise<string> } | undefined;
  onRequest?: ((record: RequestRecord) => void) | undefined;
}
