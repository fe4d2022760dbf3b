import type { Citation, Lang } from "@raceway/core";
import type { Design } from "@raceway/selector/design";

/** The reply of `POST /v1/ask`, as far as the chat relies on it. */
export interface ChatReply {
  status: "answered" | "needs-input" | "not-covered";
  lang: Lang;
  /** Plain text; `[n]` marks `citations[n - 1]`. */
  answer: string;
  citations: (Citation & { url?: string })[];
  /** `model` when a language model wrote the answer. */
  driver?: string;
  /** Why the planner answered although a model is configured. */
  fallback?: string;
  /** A sizing that the selector can open. */
  design?: Design;
}

declare global {
  interface GlobalEventHandlersEventMap {
    "raceway-answer": CustomEvent<{ question: string; reply: ChatReply }>;
  }
}
