// These scripts run before anything is installed, so they are plain JavaScript on Node's own modules.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

const MODULES = join(ROOT, "node_modules");
const TURBO = join(MODULES, "turbo/bin/turbo");
/** A copy of the lockfile, written once its install has finished. */
const INSTALLED = join(MODULES, ".raceway-installed");
/** npm hands these down from the command line of whoever installs us, and pnpm would obey them. */
const OUTER_SETTINGS = /^npm_config_(global|location|prefix|force|omit|only|production|dry_run|package_lock|save.*)$/i;
const STOP_SIGNALS = /** @type {const} */ (["SIGINT", "SIGTERM"]);

/** @type {{ packageManager: string, engines: { node: string } }} */
const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

/** @returns {NodeJS.ProcessEnv} */
function toolEnvironment() {
  const kept = Object.entries(process.env).filter(([name]) => !OUTER_SETTINGS.test(name) && !/^path$/i.test(name));
  return {
    ...Object.fromEntries(kept),
    // Turbo looks for pnpm on the path.
    PATH: [join(MODULES, ".bin"), process.env.PATH].join(delimiter),
    NODE_ENV: undefined,
    TURBO_TELEMETRY_DISABLED: "1",
    npm_config_update_notifier: "false",
  };
}

/**
 * Runs a tool, and ends this process if it fails or is stopped. It writes to stderr: stdout is the server's log.
 * @param {string} command
 * @param {string[]} args
 * @returns {Promise<void>}
 */
async function run(command, args) {
  const isWindows = process.platform === "win32";
  const child = spawn(command, args, {
    cwd: ROOT,
    env: toolEnvironment(),
    stdio: ["ignore", 2, 2],
    shell: isWindows && command === "npx",
    // A group of its own, so that a signal reaches whatever the tool has started.
    detached: !isWindows,
  });
  let isStopped = false;
  /** @type {() => void} */
  const stop = () => {
    isStopped = true;
    if (child.pid) process.kill(isWindows ? child.pid : -child.pid, "SIGTERM");
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  const [code] = await once(child, "exit");
  for (const signal of STOP_SIGNALS) process.off(signal, stop);
  if (isStopped || code !== 0) process.exit(code || 1);
}

/** @returns {void} */
function checkNode() {
  const least = manifest.engines.node.replace(">=", "");
  if (process.versions.node.localeCompare(least, "en", { numeric: true }) >= 0) return;
  console.error(`Raceway needs Node ${least} or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

/** @returns {Promise<void>} */
async function install() {
  const lockfile = readFileSync(join(ROOT, "pnpm-lock.yaml"), "utf8");
  if (existsSync(TURBO) && existsSync(INSTALLED) && readFileSync(INSTALLED, "utf8") === lockfile) return;
  // pnpm cannot take over a folder that npm has filled.
  if (existsSync(join(MODULES, ".package-lock.json"))) rmSync(MODULES, { recursive: true });
  console.error("Installing dependencies…");
  await run("npx", [
    "--yes",
    manifest.packageManager,
    "install",
    "--frozen-lockfile",
    "--prod=false",
    // No dependency needs its scripts, and our own `prepare` must not start another install.
    "--ignore-scripts",
    "--config.confirm-modules-purge=false",
    "--loglevel=warn",
  ]);
  writeFileSync(INSTALLED, lockfile);
}

/**
 * Installs if the lockfile has changed, then runs Turbo's tasks: by default, only those that the command needs.
 * @param {string[]} tasks
 * @returns {Promise<void>}
 */
export async function setUp(tasks = []) {
  checkNode();
  await install();
  const wanted = tasks.length > 0 ? tasks : ["@raceway/cli#build"];
  await run(process.execPath, [TURBO, "run", ...wanted, "--output-logs=errors-only"]);
}
