import { setFlagsFromString } from "node:v8";

/**
 * V8 sizes itself for the whole machine; a server that holds some 50 MB of data does well with much less.
 * V8 reads these flags at each use. One that it reads at its start, such as the collector's threads, can crash it.
 */
export function keepHeapSmall(): void {
  // The young generation would grow to 32 MB, and the old one would multiply between collections.
  setFlagsFromString("--semi-space-growth-factor=1");
  setFlagsFromString("--heap-growing-percent=12");
  // Without this, the old one grows by at least 8 MB.
  setFlagsFromString("--optimize-for-size");
  // The assistant's hundreds of patterns would become over 10 MB of machine code on their second use.
  setFlagsFromString("--regexp-tier-up-ticks=100000");
}
