import { existsSync } from "node:fs";
import type { Io } from "../io.ts";
import { MAX_JSON_BYTES, parseJsonObject, readBytes, refusal } from "./json-file.ts";

export type Request = Record<string, unknown>;

/** Tells a file from a designation. */
export function isFile(argument: string): boolean {
  return argument === "-" || /\.json$|^\.{0,2}\//i.test(argument) || existsSync(argument);
}

export async function readStdin({ stdin }: Io): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stdin) {
    size += chunk.length;
    if (size > MAX_JSON_BYTES) throw refusal("standard input", `is larger than the limit of ${MAX_JSON_BYTES} bytes`);
    chunks.push(Buffer.from(chunk));
  }
  return Buffer.concat(chunks);
}

/** The request in a file, or on standard input when the file is `-` or nothing else was given. */
export async function readRequest(file: string | undefined, hasFlags: boolean, io: Io): Promise<Request> {
  if (file !== undefined && file !== "-") return parseJsonObject(await readBytes(file), file);
  if (file === undefined && hasFlags) return {};
  const bytes = file === undefined && io.stdin.isTTY ? new Uint8Array() : await readStdin(io);
  if (file === undefined && bytes.length === 0) {
    throw refusal("", "no input: give flags, a JSON file or JSON on standard input; --help shows how");
  }
  return parseJsonObject(bytes, "standard input");
}
