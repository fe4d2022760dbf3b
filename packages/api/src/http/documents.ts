import { Refusal } from "../problems/problem.ts";
import type { Site } from "../sites/site.ts";
import type { Exchange } from "./exchange.ts";

/**
 * A site's own document, as a citation links to it. A followed link carries no Origin, so the name is the key:
 * it is the file's SHA-256, which only someone who was shown the link can know.
 */
export async function sendDocument(name: string, sites: readonly Site[], exchange: Exchange): Promise<Response> {
  for (const { id, documents } of sites) {
    const file = await documents?.file?.(name);
    if (!file) continue;
    exchange.record.site = id;
    exchange.headers["cache-control"] = "private, max-age=31536000, immutable";
    // A stricter policy would block the browser's PDF viewer.
    exchange.headers["content-security-policy"] = "frame-ancestors 'none'";
    return exchange.send(file.bytes, file.mediaType);
  }
  throw new Refusal(404, "name", "There is no such document.");
}
