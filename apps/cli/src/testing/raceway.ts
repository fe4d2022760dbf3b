import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { onTestFinished } from "vitest";
import { run } from "../run.ts";

export function collector(): Writable & { text: string } {
  const sink = Object.assign(new Writable(), { text: "" });
  sink._write = (chunk, _encoding, done): void => {
    sink.text += chunk;
    done();
  };
  return sink;
}

/** Runs the command in this process. A string is split at its spaces. */
export async function raceway(
  args: string | string[],
  { input = "", env = {} }: { input?: string | Uint8Array; env?: Record<string, string> } = {},
): Promise<{ code: number; out: string; err: string }> {
  const [stdout, stderr] = [collector(), collector()];
  const stdin = Readable.from([Buffer.from(input)]);
  const code = await run(typeof args === "string" ? args.split(" ") : args, {
    stdin,
    stdout,
    stderr,
    env,
    exitCode: 0,
  });
  return { code, out: stdout.text, err: stderr.text };
}

/** A folder of files that lasts for one test; objects are written as JSON. Gives each file's path. */
export function folderOf(files: Record<string, string | Uint8Array | object>): (name: string) => string {
  const folder = mkdtempSync(join(tmpdir(), "raceway-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(
      join(folder, name),
      typeof content === "string" || content instanceof Uint8Array ? content : JSON.stringify(content),
    );
  }
  return (name) => join(folder, name);
}
