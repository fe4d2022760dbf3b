import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { expect, it } from "vitest";
import * as core from "../src/index.ts";

const INDEX = fileURLToPath(new URL("../src/index.ts", import.meta.url));

async function bundleOf(names) {
  const source = `import { ${names} } from ${JSON.stringify(INDEX)}; globalThis.used = [${names}];`;
  const entry = {
    name: "entry",
    resolveId: (id) => (id === "entry" ? "\0entry" : null),
    load: (id) => (id === "\0entry" ? source : null),
  };
  const { output } = await build({
    configFile: false,
    logLevel: "silent",
    plugins: [entry],
    build: { write: false, rolldownOptions: { input: "entry" } },
  });
  return output[0].code;
}

const FUNCTIONS = Object.keys(core).filter((name) => /^[a-z]/.test(name));

it.each(FUNCTIONS.filter((name) => name !== "formulaCitations"))("%s alone is at most 2 kB gzipped", async (name) => {
  const code = await bundleOf(name);
  expect(code).toContain("InputError");
  expect(gzipSync(code).length).toBeLessThanOrEqual(2000);
});

it("keeps the registry's names out of the main entry", async () => {
  expect(await bundleOf(FUNCTIONS.join())).not.toContain("Critical speed");
});
