import { defineConfig } from "tsdown";

// Types only, in a folder of their own: dist/ holds just what is served, and Vite builds it.
export default defineConfig({
  entry: { raceway: "src/types.ts" },
  outDir: "types",
  platform: "neutral",
  dts: { emitDtsOnly: true },
  logLevel: "error",
});
