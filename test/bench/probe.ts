import { execFile } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { build, type Rolldown } from "tsdown";
import commandBuild from "../../apps/cli/tsdown.config.ts";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const PROBE_TIMEOUT_MS = 120_000;

/** Bundles a script of probes/ with the settings of the `raceway` command, and gives the file to run. */
export async function buildProbe(name: string, outDir: string, plugins: Rolldown.Plugin[] = []): Promise<string> {
  const { inputOptions, plugins: commandPlugins } = commandBuild;
  await build({
    ...commandBuild,
    config: false,
    // From there, the bare route gets the very Hono that the server has.
    cwd: here("../../apps/cli"),
    entry: { probe: here(`probes/${name}.ts`) },
    outDir,
    fixedExtension: true,
    outputOptions: {},
    inputOptions: {
      checks: { pluginTimings: false },
      resolve: {
        ...(inputOptions as Rolldown.InputOptions).resolve,
        modules: ["node_modules", here("../../apps/cli/node_modules")],
      },
    },
    plugins: [plugins, commandPlugins],
    hooks: {},
  });
  return join(outDir, "probe.mjs");
}

/** Runs a probe in a process of its own, and gives the JSON that it prints. */
export async function runProbe<Result>(file: string, ...args: string[]): Promise<Result> {
  const { stdout } = await promisify(execFile)(process.execPath, ["--expose-gc", file, ...args], {
    timeout: PROBE_TIMEOUT_MS,
  });
  return JSON.parse(stdout);
}
