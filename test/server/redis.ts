import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { onTestFinished } from "vitest";

export const hasRedis: boolean = spawnSync("redis-server", ["--version"]).status === 0;

if (!hasRedis) {
  if (process.env.CI) throw new Error("redis-server is not installed, and CI skips nothing.");
  process.stderr.write("\n*** SKIPPING THE REPLICA TESTS: redis-server is not installed. ***\n\n");
}

export interface TestRedis {
  url: string;
  start(): Promise<void>;
  kill(): Promise<void>;
  /** Keeps its connections open but answers nothing, as behind a failed network. */
  freeze(): void;
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** A redis-server of the test's own on loopback, which saves nothing. */
export async function startRedis(): Promise<TestRedis> {
  const port = await freePort();
  let child: ChildProcess | undefined;
  const redis: TestRedis = {
    url: `redis://127.0.0.1:${port}`,
    start: () =>
      new Promise((resolve, reject) => {
        child = spawn("redis-server", ["--bind", "127.0.0.1", "--port", String(port), "--save", ""], { cwd: tmpdir() });
        let output = "";
        child.stdout?.on("data", (chunk) => {
          output += chunk;
          if (/ready to accept connections/i.test(output)) resolve();
        });
        child.on("exit", () => reject(new Error(`redis-server ended:\n${output}`)));
      }),
    async kill(): Promise<void> {
      if (child?.kill("SIGKILL")) await once(child, "exit");
    },
    freeze: () => void child?.kill("SIGSTOP"),
  };
  onTestFinished(() => redis.kill());
  await redis.start();
  return redis;
}
