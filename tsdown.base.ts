import type { UserConfig } from "tsdown";

/** One module per source file, so that a bundler keeps only what its user imports. */
export function libraryBuild(entry: string[]): UserConfig {
  return { entry, format: "esm", platform: "neutral", unbundle: true, dts: true, logLevel: "warn" };
}
