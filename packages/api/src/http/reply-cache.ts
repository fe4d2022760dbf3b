import type { Representation } from "./representation.ts";

/** What an entry's objects take beside its bytes, so that tiny replies are bounded too. */
const ENTRY_BYTES = 1024;

const sizeOf = (key: string, { bytes }: Representation): number => key.length + bytes.length + ENTRY_BYTES;

/** The most recently used replies, up to a total size. */
export class ReplyCache {
  readonly #entries = new Map<string, Representation>();
  readonly #maxBytes: number;
  #bytes = 0;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  get(key: string): Representation | undefined {
    const entry = this.#entries.get(key);
    if (entry) {
      this.#entries.delete(key);
      this.#entries.set(key, entry);
    }
    return entry;
  }

  set(key: string, entry: Representation): void {
    if (this.#entries.has(key) || sizeOf(key, entry) > this.#maxBytes) return;
    this.#entries.set(key, entry);
    this.#bytes += sizeOf(key, entry);
    for (const [oldKey, old] of this.#entries) {
      if (this.#bytes <= this.#maxBytes) break;
      this.#entries.delete(oldKey);
      this.#bytes -= sizeOf(oldKey, old);
    }
  }
}
