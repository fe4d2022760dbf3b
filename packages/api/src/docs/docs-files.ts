import type { ApiOptions } from "../options.ts";

function file(write: () => Promise<string>): () => Promise<Uint8Array<ArrayBuffer>> {
  return async () => new TextEncoder().encode(await write());
}

/** Loaded and written when first asked for, which keeps them out of the start-up time. */
export function docsFiles(): NonNullable<ApiOptions["files"]> {
  return new Map([
    ["/openapi.json", file(async () => JSON.stringify((await import("../openapi/document.ts")).openApiDocument()))],
    ["/docs.html", file(async () => (await import("./page.ts")).docsPage())],
    ["/docs/style.css", file(async () => (await import("./style.ts")).STYLE)],
    ["/docs/try.js", file(async () => (await import("./script.ts")).SCRIPT)],
  ]);
}
