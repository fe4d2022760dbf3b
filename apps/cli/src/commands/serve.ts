import type { Command } from "commander";
import type { Override } from "../config/environment.ts";
import type { Io } from "../io.ts";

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
  RACEWAY_LOG              info, warn or off
  RACEWAY_METRICS_TOKEN    the bearer token for /metrics
  REDIS_URL                shares rate limits and budgets between replicas`;

function overridesOf({ host, port }: ServeOptions): Override[] {
  return [
    { variable: "--host", path: "host", value: host },
    { variable: "--port", path: "port", value: port && /^\d+$/.test(port) ? Number(port) : port },
  ].filter(({ value }) => value !== undefined);
}

async function serve(options: ServeOptions, io: Io): Promise<void> {
  const [{ loadConfig }, { loadSite }, { startServer }] = await Promise.all([
    import("../config/load.ts"),
    import("../sites/load-site.ts"),
    import("../server/start.ts"),
  ]);
  const config = await loadConfig({ file: options.config, env: io.env, overrides: overridesOf(options) });
  if (options.check) {
    await Promise.all(config.sites.map((site) => loadSite(site)));
    io.stdout.write(`The configuration is valid. Sites: ${config.sites.map(({ id }) => id).join(", ")}.\n`);
    return;
  }
  const server = await startServer(config, { log: io.stdout });
  if (io.stderr.isTTY) io.stderr.write(`\nRaceway is at ${server.url}/ and its API's docs at ${server.url}/docs\n\n`);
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
