import { type AgentMiddleware, type AIMessage, createMiddleware } from "langchain";
import type { Connection } from "./connection.ts";
import type { ModelFailure, ModelSettings } from "./settings.ts";

const MAX_CALLS_A_STEP = 8;
/** A model may repeat a call once, after a slip; a third time is a loop. */
const MAX_SAME_CALLS = 2;
const CHARS_PER_TOKEN = 4;
const CUT_SHORT = /length|max_tokens|filter|refusal|exceeded/;

function stopReasonOf({ response_metadata, additional_kwargs }: AIMessage): unknown {
  const fields: Record<string, unknown> = { ...additional_kwargs, ...response_metadata };
  return fields.finish_reason ?? fields.stop_reason ?? fields.done_reason;
}

/** Counts one question's steps and tokens, and stops the agent at a limit or at an unfinished reply. */
export class Limits {
  /** Why the agent was stopped. LangChain wraps what a middleware throws, so it is kept here. */
  failure: ModelFailure | undefined;
  #steps = 0;
  #tokens = 0;
  readonly #calls: string[] = [];
  readonly #settings: ModelSettings;

  constructor(settings: ModelSettings) {
    this.#settings = settings;
  }

  middleware(connection: Connection, onUsage: (tokens: number) => void): AgentMiddleware {
    return createMiddleware({
      name: "limits",
      wrapModelCall: async (request, handler) => {
        const message = await handler(request);
        const estimate = connection.settle() + Math.ceil(message.text.length / CHARS_PER_TOKEN);
        const reported = message.usage_metadata?.total_tokens ?? 0;
        const tokens = reported > 0 ? reported : estimate;
        onUsage(tokens);
        this.#steps += 1;
        this.#tokens += tokens;
        this.failure = this.#unfinished(message) ?? this.#overLimit(message);
        if (this.failure) throw new Error(this.failure.detail);
        return message;
      },
    });
  }

  /** A reply that stops early may end in half a figure, or lack its warning. */
  #unfinished(message: AIMessage): ModelFailure | undefined {
    const reason = stopReasonOf(message);
    if (!reason) return { reason: "provider-error", detail: "the stream ended before the reply did" };
    return CUT_SHORT.test(String(reason)) ? { reason: "unverified", detail: "the reply was cut short" } : undefined;
  }

  #overLimit({ tool_calls: calls = [] }: AIMessage): ModelFailure | undefined {
    if (calls.length === 0) return undefined;
    const { maxSteps, maxTokens } = this.#settings;
    const loop = (detail: string): ModelFailure => ({ reason: "tool-loop", detail });
    if (calls.length > MAX_CALLS_A_STEP) return loop(`more than ${MAX_CALLS_A_STEP} tool calls at once`);
    this.#calls.push(...calls.map(({ name, args }) => JSON.stringify([name, args])));
    const repeats = this.#calls.some((call) => this.#calls.filter((other) => other === call).length > MAX_SAME_CALLS);
    if (repeats) return loop("the same tool call three times");
    if (this.#steps >= maxSteps) return loop(`no answer in ${maxSteps} steps`);
    return this.#tokens >= maxTokens ? loop(`no answer within ${maxTokens} tokens`) : undefined;
  }
}
