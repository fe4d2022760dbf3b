import { createHash } from "node:crypto";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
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

function escaped(text: string): string {
  return text.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** V8 keeps every source, at two bytes a character if even one is beyond Latin-1. */
const asciiOnly: Rolldown.Plugin = {
  name: "ascii-only",
  generateBundle(_options, bundle): void {
    for (const output of Object.values(bundle)) if (output.type === "chunk") output.code = escaped(output.code);
  },
};

/** Compiled data is JSON in a literal, which V8 would keep twice beside the parsed data. Read from a file, it is let go. */
const dataAsFiles: Rolldown.Plugin = {
  name: "data-as-files",
  transform: {
    filter: { id: /src[\\/]generated[\\/]/ },
    handler(code, id): string | undefined {
      const [literal, json] = /(?<=JSON\.parse\()'(.*)'/.exec(code) ?? [];
      if (literal === undefined || json === undefined) return undefined;
      const source = escaped(json.replace(/\\(['\\])/g, "$1"));
      // Hashed like the chunks, so that a running server never mixes in the data of a later build.
      const hash = createHash("sha256").update(source).digest("hex").slice(0, 8);
      const fileName = `data/${basename(id, ".ts")}-${hash}.json`;
      this.emitFile({ type: "asset", fileName, source });
      const read = `readFileSync(new URL("${fileName}", import.meta.url), "latin1")`;
      return `import { readFileSync } from "node:fs";\n${code.replace(literal, read)}`;
    },
  },
};

/** Bundling drops the licences that other people's code must travel with. */
const thirdPartyLicenses: Rolldown.Plugin = {
  name: "third-party-licenses",
  generateBundle(_options, bundle): void {
    const ids = Object.values(bundle).flatMap((output) => (output.type === "chunk" ? output.moduleIds : []));
    const folders = ids.flatMap((id) => /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id.replaceAll("\\", "/")) ?? []);
    const entries = [...new Set(folders)].map((folder) => {
      const read = (file: string): string => readFileSync(join(folder, file), "utf8");
      const { name, version, license } = JSON.parse(read("package.json"));
      const texts = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
      return [`## ${name} ${version} (${license})`, ...texts.map(read)].join("\n\n");
    });
    this.emitFile({ type: "asset", fileName: "third-party-licenses.txt", source: entries.sort().join("\n\n") });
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
  plugins: [dataAsFiles, asciiOnly, thirdPartyLicenses],
  hooks: { "build:done": copyPublicFolders },
});
