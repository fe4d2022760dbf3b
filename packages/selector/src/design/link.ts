import type { Lang } from "@raceway/core";
import { refuseFile } from "../spreadsheet/problems.ts";
import { DESIGN_VERSION, type Design, jsonOf, MAX_DESIGN_BYTES, parseDesign } from "./design.ts";
import { DESIGN_WORDING } from "./wording.ts";

const MAX_TOKEN_CHARS = 16_000;

/** Stops at the size limit, so that a short link cannot unpack into a huge one. */
async function piped(input: BlobPart, transform: CompressionStream): Promise<Blob> {
  const reader = new Blob([input]).stream().pipeThrough(transform).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length;
    if (size > MAX_DESIGN_BYTES) {
      await reader.cancel();
      throw new RangeError("The design is too large.");
    }
    chunks.push(chunk.value);
  }
  return new Blob(chunks);
}

async function unpack(base64url: string): Promise<string> {
  const bytes = Uint8Array.from(atob(base64url.replaceAll("-", "+").replaceAll("_", "/")), (byte) =>
    byte.charCodeAt(0),
  );
  return (await piped(bytes, new DecompressionStream("deflate"))).text();
}

/**
 * The design as a token for a URL: the version, a dot, and its JSON in zlib and base64url. zlib's checksum keeps a
 * damaged link from opening with other figures. Throws `InputError`.
 */
export async function encodeDesign(design: Design, { lang = "en" }: { lang?: Lang } = {}): Promise<string> {
  const json = new Blob([JSON.stringify(parseDesign(design))]);
  const packed = json.size <= MAX_DESIGN_BYTES && (await piped(json, new CompressionStream("deflate")));
  if (!packed || (packed.size * 4) / 3 > MAX_TOKEN_CHARS) refuseFile(DESIGN_WORDING[lang].tooLongForLink);
  const base64 = btoa(String.fromCharCode(...new Uint8Array(await packed.arrayBuffer())));
  return `${DESIGN_VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** Opens a token of this or any earlier version. Throws `InputError`. */
export async function decodeDesign(token: string, { lang = "en" }: { lang?: Lang } = {}): Promise<Design> {
  const words = DESIGN_WORDING[lang];
  // Mail programs wrap a long link, and take the punctuation after it for part of it.
  const [, version, packed = ""] = /^([1-9]\d{0,5})\.([\w-]*)/.exec(token.replace(/\s/g, "")) ?? [];
  if (Number(version) > DESIGN_VERSION) refuseFile(words.newer(Number(version)));
  const data = packed.length <= MAX_TOKEN_CHARS && jsonOf(await unpack(packed).catch(() => undefined));
  return parseDesign(data || refuseFile(words.brokenLink));
}
