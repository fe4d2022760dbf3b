import type { Readable, Writable } from "node:stream";

export const EXIT = { ok: 0, unfit: 1, badInput: 2, failure: 3 } as const;

/** All that a command touches of its process, so that tests can run it in theirs. */
export interface Io {
  stdin: Readable & { isTTY?: boolean };
  stdout: Writable & { isTTY?: boolean; columns?: number };
  stderr: Writable & { isTTY?: boolean };
  env: Record<string, string | undefined>;
  exitCode: number;
}
