import type { Provider } from "../settings.ts";

export interface Said {
  text?: string;
  tool?: string;
  input?: unknown;
  /** Ends as if the output limit had been reached. */
  truncated?: boolean;
}

interface WireFormat {
  path: string;
  contentType: string;
  /** The reply as the provider streams it. The closing frames come after all the content. */
  frames(said: Said, id: string): { content: string[]; closing: string[] };
}

const INPUT_TOKENS = 100;
const OUTPUT_TOKENS = 20;
export const TOKENS_A_REPLY = INPUT_TOKENS + OUTPUT_TOKENS;

/** Small enough to split figures and marks across frames. */
const pieces = (text: string = ""): string[] => text.match(/[\s\S]{1,7}/gu) ?? [];
const data = (value: object): string => `data: ${JSON.stringify(value)}\n\n`;
const event = (type: string, fields: object = {}): string => `event: ${type}\n${data({ type, ...fields })}`;

const anthropic: WireFormat = {
  path: "/v1/messages",
  contentType: "text/event-stream",
  frames({ text, tool, input = {}, truncated }, id) {
    const usage = { input_tokens: INPUT_TOKENS, output_tokens: 0 };
    const block = tool ? { type: "tool_use", id, name: tool, input: {} } : { type: "text", text: "" };
    const deltas = tool
      ? pieces(JSON.stringify(input)).map((json) => ({ type: "input_json_delta", partial_json: json }))
      : pieces(text).map((piece) => ({ type: "text_delta", text: piece }));
    const reason = truncated ? "max_tokens" : tool ? "tool_use" : "end_turn";
    return {
      content: [
        event("message_start", { message: { id, type: "message", role: "assistant", content: [], usage } }),
        event("content_block_start", { index: 0, content_block: block }),
        ...deltas.map((delta) => event("content_block_delta", { index: 0, delta })),
      ],
      closing: [
        event("content_block_stop", { index: 0 }),
        event("message_delta", { delta: { stop_reason: reason }, usage: { output_tokens: OUTPUT_TOKENS } }),
        event("message_stop"),
      ],
    };
  },
};

const openai: WireFormat = {
  path: "/v1/chat/completions",
  contentType: "text/event-stream",
  frames({ text, tool, input = {}, truncated }, id) {
    const chunk = (delta: object, reason: string | null = null): string =>
      data({ id, object: "chat.completion.chunk", choices: [{ index: 0, delta, finish_reason: reason }] });
    const call = (fields: object): string => chunk({ tool_calls: [{ index: 0, ...fields }] });
    const body = tool
      ? [
          call({ id, type: "function", function: { name: tool, arguments: "" } }),
          ...pieces(JSON.stringify(input)).map((json) => call({ function: { arguments: json } })),
        ]
      : pieces(text).map((content) => chunk({ content }));
    const usage = { prompt_tokens: INPUT_TOKENS, completion_tokens: OUTPUT_TOKENS, total_tokens: TOKENS_A_REPLY };
    const reason = truncated ? "length" : tool ? "tool_calls" : "stop";
    return {
      content: [chunk({ role: "assistant", content: "" }), ...body],
      closing: [chunk({}, reason), data({ id, choices: [], usage }), "data: [DONE]\n\n"],
    };
  },
};

const ollama: WireFormat = {
  path: "/api/chat",
  contentType: "application/x-ndjson",
  frames({ text, tool, input = {}, truncated }) {
    const line = (message: object, fields: object = { done: false }): string =>
      `${JSON.stringify({ model: "mock", message: { role: "assistant", content: "", ...message }, ...fields })}\n`;
    const usage = { prompt_eval_count: INPUT_TOKENS, eval_count: OUTPUT_TOKENS };
    return {
      content: tool
        ? [line({ tool_calls: [{ function: { name: tool, arguments: input } }] })]
        : pieces(text).map((content) => line({ content })),
      closing: [line({}, { done: true, done_reason: truncated ? "length" : "stop", ...usage })],
    };
  },
};

export const WIRE_FORMATS: Record<Provider, WireFormat> = { anthropic, openai, ollama };
