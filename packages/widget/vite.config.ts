import { fileURLToPath } from "node:url";
import { defaultClientConditions, defineConfig, type Plugin } from "vite";
import { catalogueInLots } from "./tools/catalogue/plugin.ts";
import { columnLabels } from "./tools/column-labels.ts";
import { makersByFamily } from "./tools/makers.ts";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Dependencies of json-rules-engine that serve features our rules never use, and together outweigh it. */
const STAND_INS = ["jsonpath-plus", "hash-it", "eventemitter2"];

/** What both families' sizing needs. As one file it compresses better than the dozen that it would be split into. */
const ENGINE =
  /node_modules\/(zod|json-rules-engine)\/|packages\/(rules\/src\/(review\/review|facts\/schema)|selector\/src\/(selection|reply|input|schemas\/(fields|ball-screw-request))|selector\/src\/tables|core\/src\/(citations\/formula-citations|motion\/|ball-screw\/))/;

/** A minifier leaves the indentation inside html`…` templates. */
const unindentTemplates: Plugin = {
  name: "unindent-templates",
  transform: (code, id) =>
    /widget\/src\/.*\.ts$/.test(id) ? { code: code.replace(/\n[ \t]+/g, "\n"), map: null } : undefined,
};

export default defineConfig({
  root: here("."),
  base: "./",
  plugins: [catalogueInLots(), columnLabels(), unindentTemplates],
  define: { MAKERS_BY_FAMILY: JSON.stringify(makersByFamily()) },
  resolve: {
    conditions: ["raceway-source", ...defaultClientConditions],
    alias: Object.fromEntries(STAND_INS.map((name) => [name, here(`tools/stand-ins/${name}.ts`)])),
  },
  build: {
    target: "es2022",
    // The first browsers with light-dark(); compiled away, it would no longer follow the host page's scheme.
    cssTarget: ["chrome123", "firefox120", "safari17.5"],
    license: { fileName: "third-party-licenses.txt" },
    modulePreload: false,
    reportCompressedSize: false,
    rolldownOptions: {
      input: { raceway: here("src/raceway.ts") },
      output: {
        entryFileNames: "[name].js",
        chunkFileNames: "chunks/[name]-[hash].js",
        comments: false,
        codeSplitting: {
          groups: [
            // No chunk may import raceway.js: a page that adds "?ver=2" to its address would run it twice.
            { name: "shell", tags: ["$initial"], test: (id) => !id.endsWith("src/raceway.ts") },
            // The chat shares these, and must not draw the results in through them.
            { name: "base", test: /widget\/src\/base\// },
            { name: "engine", test: ENGINE },
            { name: "spreadsheet", test: /node_modules\/papaparse\/|selector\/src\/spreadsheet\/(?!bill-csv|index)/ },
            { name: "results", test: /widget\/src\/selector\/results\// },
          ],
        },
      },
    },
  },
});
