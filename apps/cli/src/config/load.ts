import { dirname, resolve } from "node:path";
import { type FieldError, InputError } from "@raceway/core";
import type * as z from "zod";
import { parseJsonObject, readBytes, refusal } from "../input/json-file.ts";
import { setPath } from "../input/set-path.ts";
import type { Io } from "../io.ts";
import { defaultDocuments, type Override, overridesOf, variable } from "./environment.ts";
import { CONFIG_VERSION, configSchema, type Settings, type SiteSettings } from "./schema.ts";

export interface Config extends Settings {
  redisUrl: string | undefined;
  metricsToken: string | undefined;
  /** For the model's settings, which the assistant reads and validates itself. */
  env: Io["env"];
  /** Values that must never be written anywhere. */
  secrets: string[];
}

export interface ConfigSources {
  file?: string | undefined;
  env: Io["env"];
  /** From flags; they win over the environment, which wins over the file. */
  overrides?: Override[];
}

const SECRET_VARIABLES = ["RACEWAY_MODEL_KEY", "ANTHROPIC_API_KEY", "OPENAI_API_KEY", "RACEWAY_METRICS_TOKEN"];

const TYPE_NAMES: Record<string, string> = {
  array: "a list",
  boolean: "true or false",
  int: "a whole number",
  number: "a number",
  string: "text",
};

function explain(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case "invalid_type":
      return issue.input === undefined ? "is required" : `must be ${TYPE_NAMES[issue.expected] ?? "an object"}`;
    case "invalid_value":
      return `must be one of ${issue.values.join(", ")}`;
    case "too_small":
      return typeof issue.input === "number" ? `must be at least ${issue.minimum}` : "must not be empty";
    case "too_big":
      return `must be at most ${issue.maximum}`;
    case "unrecognized_keys":
      return `unknown setting; the settings here are ${Object.keys((issue.inst as z.ZodObject).shape).join(", ")}`;
    default:
      return undefined;
  }
}

function faultsOf(issue: z.core.$ZodIssue, file: string | undefined, overrides: Override[]): FieldError[] {
  const paths = issue.code === "unrecognized_keys" ? issue.keys.map((key) => [...issue.path, key]) : [issue.path];
  return paths.map((keys) => {
    const path = keys.join(".");
    const cause = overrides.findLast((each) => `${path}.`.startsWith(`${each.path}.`));
    if (!cause) return { path: `${file}: ${path}`, message: issue.message };
    const orOff = cause.variable === "RACEWAY_RATE_LIMIT" ? " (requests a minute), or off" : "";
    return { path: cause.variable, message: `${issue.message}${orOff}, not "${cause.value}"` };
  });
}

function redisUrlOf(env: Io["env"]): string | undefined {
  const url = variable(env, "REDIS_URL");
  if (url === undefined || (URL.canParse(url) && /^rediss?:$/.test(new URL(url).protocol))) return url;
  // The value is not repeated: it may hold a password.
  throw refusal("REDIS_URL", "must be an address such as redis://127.0.0.1:6379 or rediss://user:password@host");
}

function secretsOf(env: Io["env"], redisUrl: string | undefined): string[] {
  const password = redisUrl && new URL(redisUrl).password;
  return [...SECRET_VARIABLES.map((name) => variable(env, name)), password].flatMap((secret) => secret || []);
}

function withFullPaths(site: SiteSettings, folder: string): SiteSettings {
  const { stockList, documents, houseRules } = site;
  return {
    ...site,
    stockList: stockList && resolve(folder, stockList),
    documents: documents && resolve(folder, documents),
    houseRules: houseRules.map((each) => resolve(folder, each)),
  };
}

/** The file, the environment and the flags as one validated configuration. The `InputError` lists every fault. */
export async function loadConfig({
  env,
  file = variable(env, "RACEWAY_CONFIG"),
  overrides = [],
}: ConfigSources): Promise<Config> {
  const given = file === undefined ? { version: CONFIG_VERSION } : parseJsonObject(await readBytes(file), file);
  const documents = variable(env, "RACEWAY_DOCUMENTS");
  if (documents !== undefined && given.sites !== undefined) {
    throw refusal("RACEWAY_DOCUMENTS", `goes without sites: set "documents" on each site in ${file}`);
  }
  if (given.sites === undefined) given.sites = [{ id: "default", origins: ["*"], documents: defaultDocuments(env) }];
  const changes = [...overridesOf(env), ...overrides];
  for (const { path, value } of changes) setPath(given, path, value);
  const parsed = configSchema.safeParse(given, { error: explain });
  if (!parsed.success) {
    // Another version's settings would all be reported as unknown.
    const { issues } = parsed.error;
    const ofVersion = issues.filter(({ path }) => path[0] === "version");
    throw new InputError(
      (ofVersion.length > 0 ? ofVersion : issues).flatMap((issue) => faultsOf(issue, file, changes)),
    );
  }
  const redisUrl = redisUrlOf(env);
  return {
    ...parsed.data,
    sites: parsed.data.sites.map((site) => withFullPaths(site, dirname(file ?? "."))),
    env,
    redisUrl,
    metricsToken: variable(env, "RACEWAY_METRICS_TOKEN"),
    secrets: secretsOf(env, redisUrl),
  };
}
