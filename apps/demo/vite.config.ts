import { cpSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defaultClientConditions, defineConfig } from "vite";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: here("."),
  // Relative addresses and a copy of the widget let the built folder be put on any static host, at any path.
  base: "./",
  plugins: [
    {
      name: "copy-widget",
      writeBundle: ({ dir }): void =>
        cpSync(here("../../packages/widget/dist"), `${dir}/widget`, {
          recursive: true,
        }),
    },
  ],
  resolve: { conditions: ["raceway-source", ...defaultClientConditions] },
  build: {
    target: "es2022",
    cssTarget: ["chrome123", "firefox120", "safari17.5"],
    modulePreload: false,
    license: { fileName: "third-party-licenses.txt" },
    reportCompressedSize: false,
    // The stock checker holds the catalogue, and is fetched only when a file is chosen.
    chunkSizeWarningLimit: 1000,
    rolldownOptions: {
      input: [here("index.html"), here("configure.html")],
      // The command's package ships these files, and publint takes a minified chunk with no import for CommonJS.
      output: { postFooter: "export {};" },
    },
  },
});
