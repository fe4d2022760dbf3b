import type { Exchange } from "./exchange.ts";

type Bytes = Uint8Array<ArrayBuffer>;

/** Below this, gzip saves less than a packet. */
const MIN_GZIP_BYTES = 1024;
const ETAG_BYTES = 12;
const COMPRESSIBLE = /^text\/|json|javascript|svg/;

function acceptsGzip(header: string | null): boolean {
  const weightOf = (coding: string): number | undefined => {
    const entry = header?.split(",").find((each) => each.split(";")[0]?.trim().toLowerCase() === coding);
    return entry === undefined ? undefined : Number(/q=([\d.]+)/i.exec(entry)?.[1] ?? 1);
  };
  return (weightOf("gzip") ?? weightOf("*") ?? 0) > 0;
}

async function gzip(bytes: Bytes): Promise<Bytes> {
  const compressed = new Blob([bytes]).stream().pipeThrough(new CompressionStream("gzip"));
  return new Uint8Array(await new Response(compressed).arrayBuffer());
}

/** Content that stays the same while the server runs, so it is hashed and compressed only once. */
export class Representation {
  readonly bytes: Bytes;
  readonly #type: string;
  #hash: Promise<string> | undefined;
  #gzipped: Promise<Bytes> | undefined;

  constructor(content: string | Bytes, type: string) {
    this.bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
    this.#type = type;
  }

  async #hashOf(): Promise<string> {
    const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", this.bytes), 0, ETAG_BYTES);
    return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
  }

  async send(exchange: Exchange, cacheControl: string): Promise<Response> {
    const { headers, request } = exchange;
    this.#hash ??= this.#hashOf();
    const tag = `"${await this.#hash}"`;
    // Weak, since the plain and the compressed bytes share it.
    headers.etag = `W/${tag}`;
    headers["cache-control"] = cacheControl;
    headers.vary = headers.vary ? `${headers.vary}, Accept-Encoding` : "Accept-Encoding";
    const held = request.headers.get("if-none-match");
    if (held === "*" || held?.includes(tag)) return exchange.send(null, undefined, 304);
    const worthIt = this.bytes.length >= MIN_GZIP_BYTES && COMPRESSIBLE.test(this.#type);
    if (!worthIt || !acceptsGzip(request.headers.get("accept-encoding"))) return exchange.send(this.bytes, this.#type);
    this.#gzipped ??= gzip(this.bytes);
    const gzipped = await this.#gzipped;
    headers["content-encoding"] = "gzip";
    return exchange.send(gzipped, this.#type);
  }
}
