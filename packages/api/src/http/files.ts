import { getMimeType } from "hono/utils/mime";
import type { ApiOptions } from "../options.ts";
import type { Exchange } from "./exchange.ts";
import { Representation } from "./representation.ts";

type Files = NonNullable<ApiOptions["files"]>;

const PAGE_POLICY =
  "default-src 'self'; img-src 'self' data: blob:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'self'";
/** Their names carry a hash of their content. */
const HASHED = /^\/(?:widget\/chunks|assets)\//;

/** A fixed list of files, so no request can name a path outside it. */
export class StaticFiles {
  readonly #files: Files;
  readonly #loaded = new Map<string, Representation>();

  constructor(files: Files) {
    this.#files = files;
  }

  find(path: string): string | undefined {
    const bare = path.replace(/\/$/, "");
    return [path, `${bare}/index.html`, `${bare}.html`].find((name) => this.#files.has(name));
  }

  async #load(name: string): Promise<Representation> {
    const bytes = (await this.#files.get(name)?.()) ?? new Uint8Array();
    const file = new Representation(bytes, getMimeType(name) ?? "application/octet-stream");
    this.#loaded.set(name, file);
    return file;
  }

  async send(name: string, exchange: Exchange): Promise<Response> {
    const file = this.#loaded.get(name) ?? (await this.#load(name));
    // A module script on another origin is fetched with CORS. These files are the same for every site.
    exchange.headers["access-control-allow-origin"] = "*";
    exchange.headers["cross-origin-resource-policy"] = "cross-origin";
    if (name.endsWith(".html")) {
      exchange.headers["content-security-policy"] = PAGE_POLICY;
      exchange.headers["x-frame-options"] = "SAMEORIGIN";
    }
    // The entry script names the chunks of its own release, so a stale copy would ask for files that are gone.
    return file.send(exchange, HASHED.test(name) ? "public, max-age=31536000, immutable" : "public, no-cache");
  }
}
