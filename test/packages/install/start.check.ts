import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { run, scratchFolder } from "./project.ts";
import { serve, textAt, widgetCode } from "./server.ts";
import { copyWorkingTree } from "./working-tree.ts";

const clone = scratchFolder();
const start = () => serve(clone, "npm", ["start"], { NODE_ENV: "production", CI: undefined });

beforeAll(() => copyWorkingTree(clone));

test("npm start sets up a fresh clone, leaves it clean, and stops on SIGTERM", { timeout: 1_200_000 }, async () => {
  const { url, child, exited, messages } = await start();
  expect(await textAt(`${url}/`)).toContain("<raceway-selector");
  expect(await widgetCode(url)).toContain("FSCDIN");
  expect(messages()).not.toMatch(/telemetry/i);
  expect(await run(clone, "git", "status", "--porcelain")).toBe("");
  child.kill("SIGTERM");
  await exited;
  await expect(fetch(`${url}/health`)).rejects.toThrow();
});

test("a second start installs and builds nothing, restores what is missing, and stops on Ctrl-C", async () => {
  rmSync(join(clone, "apps/cli/dist"), { recursive: true });
  const { url, child, exited, messages } = await start();
  expect(messages()).not.toContain("Installing");
  expect(messages()).toMatch(/Cached:\s+(\d+) cached, \1 total/);
  await textAt(`${url}/widget/raceway.js`);
  process.kill(-child.pid, "SIGINT");
  await exited;
  await expect(fetch(`${url}/health`)).rejects.toThrow();
});

test("a change to any input makes the served build stale", async () => {
  async function buildHash() {
    const plan = await run(clone, "sh", "-c", 'node scripts/setup.mjs "@raceway/cli#build" --dry=json 2>&1');
    return JSON.parse(plan.slice(plan.indexOf("{"))).tasks.find(({ taskId }) => taskId === "@raceway/cli#build").hash;
  }
  const fileIn = (folder) =>
    readdirSync(join(clone, folder), { recursive: true })
      .map((file) => join(clone, folder, file))
      .find((file) => /\.(ts|json|css)$/.test(file) && !/\.test\.|generated/.test(file));
  const before = await buildHash();
  expect(await buildHash()).toBe(before);
  const inputs = ["catalog/tables", "catalog/notes", "rules", "packages/catalog/tools/compile", "apps/demo/src"];
  for (const folder of [...inputs, ...["core", "selector", "api", "widget"].map((name) => `packages/${name}/src`)]) {
    const file = fileIn(folder);
    const original = readFileSync(file);
    appendFileSync(file, "\n");
    expect(await buildHash(), folder).not.toBe(before);
    writeFileSync(file, original);
  }
});
