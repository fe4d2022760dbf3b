import type { Command } from "commander";
import type { Override } from "../config/environment.ts";
import type { Config } from "../config/load.ts";
import type { Io } from "../io.ts";
import { keepHeapSmall } from "../server/memory.ts";
import { warmUp } from "../server/warm-up.ts";

interface ServeOptions {
  config?: string;
  host?: string;
  port?: string;
  check?: boolean;
}

const ENVIRONMENT = `
Environment:
  PORT, HOST               where to listen
  RACEWAY_CONFIG           the configuration file
  RACEWAY_RATE_LIMIT       requests a minute for each client, or off
  RACEWAY_TRUSTED_PROXIES  addresses or ranges whose X-Forwarded-For is believed
  RACEWAY_MODEL            a language model, as anthropic:name, openai:name or ollama:name
  RACEWAY_DOCUMENTS        the folder that \`raceway ingest\` wrote
  RACEWAY_PUBLIC_URL       this server's public address, for links to documents
  RACEWAY_LOG              info, warn or off
  RACEWAY_METRICS_TOKEN    the bearer token for /metrics
  REDIS_URL                shares rate limits and budgets between replicas`;

function overridesOf({ host, port }: ServeOptions): Override[] {
  return [
    { variable: "--host", path: "host", value: host },
    { variable: "--port", path: "port", value: port && /^\d+$/.test(port) ? Number(port) : port },
  ].filter(({ value }) => value !== undefined);
}

async function checkConfig({ env, sites }: Config, io: Io): Promise<void> {
  const [{ modelFromEnv }, { loadSite }] = await Promise.all([
    import("@raceway/assistant/agent"),
    import("../sites/load-site.ts"),
  ]);
  modelFromEnv(env);
  for (const site of sites)
    await loadSite(site, { warn: (message) => io.stderr.write(`warning: site "${site.id}": ${message}\n`) });
  io.stdout.write(`The configuration is valid. Sites: ${sites.map(({ id }) => id).join(", ")}.\n`);
}

async function serve(options: ServeOptions, io: Io): Promise<void> {
  if (!options.check) keepHeapSmall();
  const { loadConfig } = await import("../config/load.ts");
  const config = await loadConfig({ file: options.config, env: io.env, overrides: overridesOf(options) });
  if (options.check) return checkConfig(config, io);
  const { startServer } = await import("../server/start.ts");
  const server = await startServer(config, { log: io.stdout });
  if (io.stderr.isTTY) io.stderr.write(`\nRaceway is at ${server.url}/ and its API's docs at ${server.url}/docs\n\n`);
  // Whatever fails here fails again, and is logged, at the first real question.
  warmUp().catch(() => {});
  // The handlers stay on while it stops: npm passes on a Ctrl-C that the terminal has already sent.
  await new Promise((resolve) => process.on("SIGTERM", resolve).on("SIGINT", resolve));
  await server.stop();
}

export function addServe(program: Command, io: Io): void {
  program
    .command("serve")
    .description("Serve the API, the widget and the demo")
    .option("--config <file>", "configuration file")
    .option("--host <address>", "address to listen on (default 127.0.0.1)")
    .option("--port <number>", "port to listen on (default 8787; 0 picks a free one)")
    .option("--check", "validate the configuration and its files, then exit")
    .addHelpText("after", ENVIRONMENT)
    .action((options: ServeOptions) => serve(options, io));
}
