import { LIMITS } from "../limits.ts";
import { Refusal } from "../problems/problem.ts";

const utf8 = new TextDecoder("utf-8", { fatal: true });

const tooLarge = (maxBytes: number): Refusal =>
  new Refusal(413, "", `The body is larger than the limit of ${maxBytes} bytes.`);

/** Stops at the limit, without waiting for the rest. */
async function readChunks(body: ReadableStream<Uint8Array<ArrayBuffer>>, maxBytes: number): Promise<ArrayBuffer> {
  const reader = body.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    size += read.value.length;
    if (size > maxBytes) throw tooLarge(maxBytes);
    chunks.push(read.value);
  }
  return new Blob(chunks).arrayBuffer();
}

async function readBytes(request: Request, maxBytes: number): Promise<ArrayBuffer> {
  const declared = request.headers.has("transfer-encoding") ? null : request.headers.get("content-length");
  if (Number(declared) > maxBytes) throw tooLarge(maxBytes);
  let bytes: ArrayBuffer;
  try {
    bytes = await (declared === null && request.body ? readChunks(request.body, maxBytes) : request.arrayBuffer());
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(400, "", "The body broke off before its end.");
  }
  if (bytes.byteLength > maxBytes) throw tooLarge(maxBytes);
  return bytes;
}

function nestsTooDeep(value: unknown, level: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return level > LIMITS.nestingLevels || Object.values(value).some((child) => nestsTooDeep(child, level + 1));
}

function parseJson(bytes: ArrayBuffer): unknown {
  if (bytes.byteLength === 0) throw new Refusal(400, "", "The body is empty: send a JSON object.");
  try {
    return JSON.parse(utf8.decode(bytes));
  } catch (error) {
    const cause = error instanceof SyntaxError ? error.message : "it is not UTF-8 text";
    throw new Refusal(400, "", `The body is not valid JSON: ${cause}.`);
  }
}

/** The body as JSON, whatever its Content-Type: a site is picked by Origin, so a form post gains nothing. */
export async function readBody(request: Request, maxBytes: number): Promise<object> {
  const body = parseJson(await readBytes(request, maxBytes));
  if (nestsTooDeep(body, 1)) {
    throw new Refusal(422, "", `The body's nesting is deeper than the limit of ${LIMITS.nestingLevels} levels.`);
  }
  if (typeof body !== "object" || body === null || Array.isArray(body)) {
    throw new Refusal(422, "", "The body must be a JSON object.");
  }
  return body;
}
