import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { expect, onTestFinished } from "vitest";
import { ENVIRONMENT } from "./project.ts";

export interface Server {
  url: string;
  child: ChildProcess;
  exited: Promise<unknown[]>;
  /** What it has written to stderr so far. */
  messages(): string;
}

/** Starts a command that serves, with no terminal and in a process group of its own, and waits for its address. */
export async function serve(cwd: string, command: string, args: string[], env: object = {}): Promise<Server> {
  const child = spawn(command, args, {
    cwd,
    env: { ...ENVIRONMENT, PORT: "0", HOST: "127.0.0.1", ...env },
    stdio: ["ignore", "pipe", "pipe"],
    detached: true,
  });
  const exited = once(child, "exit");
  onTestFinished(() => {
    if (!child.stdout.readableEnded) process.kill(-(child.pid as number), "SIGKILL");
  });
  let messages = "";
  child.stderr.on("data", (chunk) => {
    messages += chunk;
  });
  const url = await new Promise<string>((resolve, reject) => {
    createInterface(child.stdout)
      .on("line", (line) => line.includes('"listening"') && resolve(JSON.parse(line).url))
      .on("close", () => reject(new Error(`It ended without listening:\n${messages}`)));
  });
  return { url, child, exited, messages: () => messages };
}

export async function textAt(url: string | URL): Promise<string> {
  const reply = await fetch(url);
  expect(reply.status, String(url)).toBe(200);
  return reply.text();
}

/** The widget's script and every chunk that it can ask for, as one text. */
export async function widgetCode(server: string): Promise<string> {
  const addresses = new Set([`${server}/widget/raceway.js`]);
  let code = "";
  for (const address of addresses) {
    const script = await textAt(address);
    code += script;
    for (const [, path] of script.matchAll(/(?:from|import)\s*\(?["`](\.[^"`]+\.js)["`]/g))
      addresses.add(new URL(path as string, address).href);
  }
  return code;
}
