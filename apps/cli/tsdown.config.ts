import { cpSync, existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig, type Rolldown } from "tsdown";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const PUBLIC_FOLDERS: Record<string, string> = {
  "../demo/dist": "dist/public",
  "../../packages/widget/dist": "dist/public/widget",
};

function copyPublicFolders(): void {
  for (const [from, to] of Object.entries(PUBLIC_FOLDERS)) {
    if (existsSync(here(from))) cpSync(here(from), here(to), { recursive: true });
    else console.warn(`${from} is not built, so this build will not serve it.`);
  }
}

/** V8 keeps a module's source for good, at two bytes a character if even one is beyond Latin-1. */
const asciiOnly: Rolldown.Plugin = {
  name: "ascii-only",
  generateBundle(_options, bundle): void {
    const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
    for (const output of Object.values(bundle)) {
      if (output.type === "chunk") output.code = output.code.replace(/[\u0080-\uffff]/g, escaped);
    }
  },
};

// Workspace sources and devDependencies are bundled, since a few files load far faster than a thousand.
// `dependencies` stay outside: they are large, and imported only when a model, Redis, a PDF or MCP is used.
// So does prom-client, whose CommonJS does not survive bundling.
export default defineConfig({
  entry: { raceway: "src/main.ts" },
  format: "esm",
  platform: "node",
  fixedExtension: false,
  dts: false,
  logLevel: "warn",
  deps: { onlyBundle: false },
  inputOptions: {
    // ES builds first: the main build of jsonc-parser is UMD, which cannot be bundled.
    resolve: {
      conditionNames: ["raceway-source", "node", "import", "default"],
      mainFields: ["module", "main"],
    },
  },
  outputOptions: { chunkFileNames: "[name]-[hash].js" },
  plugins: [asciiOnly],
  hooks: { "build:done": copyPublicFolders },
});
