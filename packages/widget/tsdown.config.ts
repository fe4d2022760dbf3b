import { defineConfig } from "tsdown";

// Types only: Vite has built the script, into the same folder.
export default defineConfig({
  entry: { raceway: "src/types.ts" },
  platform: "neutral",
  clean: false,
  dts: { emitDtsOnly: true },
  logLevel: "error",
});
