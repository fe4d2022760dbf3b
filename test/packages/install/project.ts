import { execFile } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { afterAll } from "vitest";
import { ROOT } from "../workspace.ts";

/** A stranger's shell: none of this checkout's tools on the path, and none of its settings. */
export const ENVIRONMENT: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(RACEWAY_|REDIS_URL|NODE_(ENV|PATH)|GIT_(DIR|INDEX|WORK)|VITEST|npm_config_local_prefix)/.test(name),
    ),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.startsWith(join(ROOT, "node_modules")))
    .join(delimiter),
};

/** Gives stdout, and rejects with all the output if the command fails. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env: ENVIRONMENT, maxBuffer: 2 ** 26 }, (error, stdout) =>
      error ? reject(Object.assign(new Error(`${error.message}\n${stdout}`), { stdout })) : resolve(stdout),
    ).stdin?.end();
  });
}

/** Outside the checkout, and removed after the file's tests. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "raceway-")));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function installInto(project: string, specs: string[]): Promise<void> {
  writeFileSync(join(project, "package.json"), JSON.stringify({ name: "consumer", private: true, type: "module" }));
  await run(project, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...specs);
}
