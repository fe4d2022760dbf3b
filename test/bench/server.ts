import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { Agent, request } from "node:http";
import { tmpdir } from "node:os";
import { fileURLToPath } from "node:url";

const COMMAND = fileURLToPath(new URL("../../apps/cli/dist/raceway.js", import.meta.url));
const REPLY_TIMEOUT_MS = 30_000;
const MS_PER_TICK = 10;
/** The limiter does its work on every request, and refuses none. */
const SETTINGS = fileURLToPath(new URL("raceway.json", import.meta.url));

export interface Call {
  path: string;
  /** Makes it a POST. */
  body?: object;
  headers?: Record<string, string>;
}

export interface Reply {
  status: number;
  chunks: Buffer[];
}

/** A server in a process of its own, on loopback, with none of this shell's settings: so no model and no Redis. */
export class Server {
  readonly #child: ChildProcess;
  readonly #port: string;
  readonly #agent = new Agent({ keepAlive: true });

  private constructor(child: ChildProcess, port: string) {
    this.#child = child;
    this.#port = port;
  }

  /** The script's first line of output is JSON that holds its `url`. By default, the built `raceway serve`. */
  static async launch(args: string[] = [COMMAND, "serve", "--config", SETTINGS]): Promise<Server> {
    const child = spawn(process.execPath, args, { cwd: tmpdir(), env: {}, stdio: ["ignore", "pipe", "inherit"] });
    const kill = (): boolean => child.kill("SIGKILL");
    process.once("exit", kill);
    const url = await new Promise<string>((resolve, reject) => {
      child.stdout.once("data", (lines) => resolve(JSON.parse(String(lines).split("\n")[0] ?? "").url));
      child.once("exit", (code) => {
        process.off("exit", kill);
        reject(new Error(`The server ended with code ${code} before it listened.`));
      });
    });
    return new Server(child, new URL(url).port);
  }

  send({ path, body, headers }: Call): Promise<Reply> {
    const options = { host: "127.0.0.1", port: this.#port, agent: this.#agent, timeout: REPLY_TIMEOUT_MS };
    return new Promise((resolve, reject) => {
      const sent = request({ ...options, path, headers, method: body ? "POST" : "GET" }, (response) => {
        const chunks: Buffer[] = [];
        response.on("data", (chunk) => chunks.push(chunk)).on("error", reject);
        response.on("end", () => resolve({ status: response.statusCode ?? 0, chunks }));
      });
      sent.on("timeout", () => sent.destroy(new Error(`${path} gave no reply in ${REPLY_TIMEOUT_MS} ms.`)));
      sent.on("error", reject).end(body && JSON.stringify(body));
    });
  }

  /** Throws on any status but 200, since a refusal is quick and would flatter a figure. */
  async expectOk(call: Call): Promise<Buffer[]> {
    const { status, chunks } = await this.send(call);
    if (status !== 200) throw new Error(`${call.path} gave ${status}: ${Buffer.concat(chunks)}`);
    return chunks;
  }

  /** Empty where there is no /proc, which makes the figures below NaN. */
  #kernelFile(name: string): string {
    const path = `/proc/${this.#child.pid}/${name}`;
    return existsSync(path) ? readFileSync(path, "utf8") : "";
  }

  /** Resident memory, now or at its highest since the launch, in millions of bytes. */
  residentMb(when: "now" | "peak"): number {
    const pattern = when === "now" ? /VmRSS:\s+(\d+)/ : /VmHWM:\s+(\d+)/;
    return (Number(pattern.exec(this.#kernelFile("status"))?.[1]) * 1024) / 1e6;
  }

  /** User and system time of all its threads. */
  cpuMs(): number {
    const fields = this.#kernelFile("stat").split(") ")[1]?.split(" ");
    return (Number(fields?.[11]) + Number(fields?.[12])) * MS_PER_TICK;
  }

  async stop(): Promise<void> {
    this.#agent.destroy();
    if (this.#child.kill()) await once(this.#child, "exit");
  }
}

export async function withServer<Result>(use: (server: Server) => Promise<Result>, args?: string[]): Promise<Result> {
  const server = await Server.launch(args);
  try {
    return await use(server);
  } finally {
    await server.stop();
  }
}

/** Does `count` jobs, numbered on from `first`, with `clients` of them under way at any time. */
export async function inParallel(
  { count, clients, first = 0 }: { count: number; clients: number; first?: number },
  job: (run: number) => Promise<unknown>,
): Promise<void> {
  let next = first;
  const client = async (): Promise<void> => {
    while (next < first + count) await job(next++);
  };
  await Promise.all(Array.from({ length: clients }, client));
}
