import { InputError } from "@raceway/core";
import type { ModelDriver } from "../planner/model-driver.ts";
import { createModel } from "./model.ts";
import { type ModelOptions, PROVIDERS } from "./settings.ts";

const TEXTS = { model: "RACEWAY_MODEL", baseUrl: "RACEWAY_MODEL_URL", apiKey: "RACEWAY_MODEL_KEY" } as const;
const NUMBERS = {
  timeoutMs: "RACEWAY_MODEL_TIMEOUT_MS",
  retries: "RACEWAY_MODEL_RETRIES",
  maxSteps: "RACEWAY_MODEL_MAX_STEPS",
  maxOutputTokens: "RACEWAY_MODEL_MAX_OUTPUT_TOKENS",
  maxTokens: "RACEWAY_MODEL_MAX_TOKENS",
} as const;

/** The model that `RACEWAY_MODEL` names, if any: a provider's key alone switches nothing on. */
export function modelFromEnv(
  env: Record<string, string | undefined>,
  { onFailure }: Pick<ModelOptions, "onFailure"> = {},
): ModelDriver | undefined {
  const read = (variable: string): string | undefined => env[variable]?.trim() || undefined;
  const model = read(TEXTS.model);
  if (model === undefined) return undefined;
  const usual = Object.entries(PROVIDERS).find(([provider]) => model.startsWith(`${provider}:`))?.[1];
  const baseUrl = read(TEXTS.baseUrl) || !usual ? TEXTS.baseUrl : usual.urlVariable;
  const apiKey = read(TEXTS.apiKey) || !usual ? TEXTS.apiKey : usual.keyVariable;
  const limits = Object.entries(NUMBERS).flatMap(([option, name]) =>
    read(name) ? [[option, Number(read(name))]] : [],
  );
  try {
    return createModel({
      model,
      baseUrl: read(baseUrl),
      apiKey: read(apiKey),
      ...Object.fromEntries(limits),
      onFailure,
    });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const variables: Record<string, string> = { ...TEXTS, ...NUMBERS, baseUrl, apiKey };
    throw new InputError(error.errors.map(({ path, message }) => ({ path: variables[path] ?? path, message })));
  }
}
