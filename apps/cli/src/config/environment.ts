import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Io } from "../io.ts";

export interface Override {
  variable: string;
  path: string;
  value: unknown;
}

/** Anything else stays text, for the schema to refuse. */
const numberOr = (text: string): unknown => (/^-?\d+$/.test(text) ? Number(text) : text);

const VARIABLES: Record<string, (text: string) => Record<string, unknown>> = {
  HOST: (text) => ({ host: text }),
  PORT: (text) => ({ port: numberOr(text) }),
  RACEWAY_PUBLIC_URL: (text) => ({ publicUrl: text }),
  RACEWAY_LOG: (text) => ({ "log.level": text.toLowerCase() }),
  RACEWAY_TRUSTED_PROXIES: (text) => ({ trustedProxies: text.split(/[\s,]+/).filter(Boolean) }),
  RACEWAY_RATE_LIMIT(text) {
    if (/^(?:on|off)$/i.test(text)) return { "rateLimit.enabled": text.toLowerCase() === "on" };
    return { "rateLimit.enabled": true, "rateLimit.requestsPerMinute": numberOr(text) };
  },
};

/** An empty variable counts as unset, as container files often leave them. */
export function variable(env: Io["env"], name: string): string | undefined {
  return env[name]?.trim() || undefined;
}

/** The settings that the environment changes, each with the variable to blame if it is wrong. */
export function overridesOf(env: Io["env"]): Override[] {
  return Object.entries(VARIABLES).flatMap(([name, read]) => {
    const text = variable(env, name);
    return Object.entries(text === undefined ? {} : read(text)).map(([path, value]) => ({
      variable: name,
      path,
      value,
    }));
  });
}

/** The documents of the one site that there is when none is configured: where `raceway ingest` puts them. */
export function defaultDocuments(env: Io["env"]): string | undefined {
  const folder =
    variable(env, "RACEWAY_DOCUMENTS") ?? (existsSync("raceway-documents") ? "raceway-documents" : undefined);
  return folder && resolve(folder);
}
