import { InputError } from "@raceway/core";
import { z } from "zod";
import { type FallbackReason, parseInput } from "../answer/schemas.ts";

export const PROVIDERS = {
  anthropic: { url: "https://api.anthropic.com", urlVariable: "ANTHROPIC_BASE_URL", keyVariable: "ANTHROPIC_API_KEY" },
  openai: { url: "https://api.openai.com/v1", urlVariable: "OPENAI_BASE_URL", keyVariable: "OPENAI_API_KEY" },
  ollama: { url: "http://127.0.0.1:11434", urlVariable: "OLLAMA_BASE_URL", keyVariable: "OLLAMA_API_KEY" },
} as const;

export type Provider = keyof typeof PROVIDERS;

export interface ModelFailure {
  reason: FallbackReason;
  /** Safe to log: it holds no key, and no text from the user, the model or the provider. */
  detail: string;
}

export interface ModelOptions {
  /** `anthropic:name`, `openai:name` or `ollama:name`. */
  model: string;
  /** For a compatible server, a proxy or a remote Ollama. */
  baseUrl?: string | undefined;
  apiKey?: string | undefined;
  /** For one question, with all its steps and retries. */
  timeoutMs?: number | undefined;
  /** Of each provider call, after a 408, a 429, a 5xx or a failed connection. */
  retries?: number | undefined;
  /** Model calls for one question. */
  maxSteps?: number | undefined;
  /** Of each model call. */
  maxOutputTokens?: number | undefined;
  /** No further call is made once a question has used this many. */
  maxTokens?: number | undefined;
  /** Told why the planner had to answer. */
  onFailure?: ((failure: ModelFailure) => void) | undefined;
}

function wholeNumber(min: number, max: number, fallback: number): z.ZodDefault<z.ZodInt> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.int({ error }).min(min, error).max(max, error).default(fallback);
}

const MODEL_FORM = "must be anthropic:<name>, openai:<name> or ollama:<name>";

// No message repeats its value: a key pasted into the wrong setting must not reach a log.
const schema = z.strictObject({
  model: z.string(MODEL_FORM).regex(/^(?:anthropic|openai|ollama):\S+$/, MODEL_FORM),
  baseUrl: z
    .url({ protocol: /^https?$/, error: "must be an http or https address" })
    .refine((url) => !/^[^/]*\/\/[^/]*@/.test(url), "must not hold a user name or password")
    .optional(),
  apiKey: z
    .string()
    .regex(/^[!-~]+$/, "must be printable ASCII without spaces")
    .optional(),
  timeoutMs: wholeNumber(100, 600_000, 30_000),
  retries: wholeNumber(0, 5, 1),
  maxSteps: wholeNumber(2, 20, 6),
  maxOutputTokens: wholeNumber(100, 64_000, 1500),
  maxTokens: wholeNumber(100, 2_000_000, 100_000),
});

export interface ModelSettings extends z.output<typeof schema> {
  provider: Provider;
  name: string;
  baseUrl: string;
}

export function settingsOf({ onFailure: _, ...options }: ModelOptions): ModelSettings {
  const valid = parseInput(schema, options);
  const provider = valid.model.slice(0, valid.model.indexOf(":")) as Provider;
  if (provider !== "ollama" && !valid.apiKey && !valid.baseUrl) {
    throw new InputError([{ path: "apiKey", message: `is needed for ${provider}` }]);
  }
  const name = valid.model.slice(provider.length + 1);
  return { ...valid, provider, name, baseUrl: valid.baseUrl ?? PROVIDERS[provider].url };
}
