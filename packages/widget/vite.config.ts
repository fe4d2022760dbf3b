import { fileURLToPath } from "node:url";
import { defaultClientConditions, defineConfig } from "vite";
import { columnLabels } from "./tools/column-labels.ts";
import { makersByFamily } from "./tools/makers.ts";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: here("."),
  base: "./",
  plugins: [columnLabels()],
  define: { MAKERS_BY_FAMILY: JSON.stringify(makersByFamily()) },
  resolve: {
    conditions: ["raceway-source", ...defaultClientConditions],
    alias: { "jsonpath-plus": here("tools/no-jsonpath.ts") },
  },
  build: {
    target: "es2022",
    // The first browsers with light-dark(); compiled away, it would no longer follow the host page's scheme.
    cssTarget: ["chrome123", "firefox120", "safari17.5"],
    modulePreload: false,
    reportCompressedSize: false,
    rolldownOptions: {
      input: { raceway: here("src/raceway.ts") },
      output: {
        entryFileNames: "[name].js",
        chunkFileNames: "chunks/[name]-[hash].js",
        comments: false,
        // No chunk may import raceway.js: a page that adds "?ver=2" to its address would run it twice.
        codeSplitting: {
          groups: [{ name: "shell", tags: ["$initial"], test: (id) => !id.endsWith("src/raceway.ts") }],
        },
      },
    },
  },
});
