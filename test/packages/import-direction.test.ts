import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { importFaults, LAYERS, shippedSources } from "./import-direction.ts";
import { ROOT } from "./workspace.ts";

test("every package has its place in the order", () => {
  const folders = ["packages", "apps"].flatMap((group) => readdirSync(join(ROOT, group)));
  expect(folders.filter((name) => !name.startsWith(".")).sort()).toEqual([...LAYERS].sort());
});

test.each(LAYERS)("%s imports only what it may", (layer) => {
  const sources = shippedSources(layer);
  expect(sources).not.toEqual([]);
  expect(sources.flatMap(importFaults)).toEqual([]);
});

test.each([
  ["core", 'import { nuts } from "@raceway/catalog";', "points the wrong way"],
  ["rules", 'import type { Check } from "@raceway/selector";', "points the wrong way"],
  ["selector", 'export * from "@raceway/assistant";', "points the wrong way"],
  ["widget", 'const load = () => import("@raceway/api/client");', "points the wrong way"],
  ["assistant", 'import { createApi } from "../../api/src/app.ts";', "outside the package's src"],
  ["catalog", 'import { cite } from "../tools/cite.ts";', "outside the package's src"],
  ["rules", 'import { cite } from "@raceway/catalog/tools";', "not published"],
  ["api", 'import { post } from "./testing/requests.ts";', "test code"],
  ["selector", 'import { readFile } from "node:fs/promises";', "needs Node"],
  ["api", 'import { gzipSync } from "zlib";', "needs Node"],
  ["api", 'import { openDocuments } from "@raceway/assistant/documents";', "needs Node"],
  ["widget", 'const path = require("path");', "needs Node"],
  ["catalog", 'import * as z from "zod/mini";', "not among the package's dependencies"],
])("a violation planted in %s is caught: %s", (layer, line, fault) => {
  const [file] = shippedSources(layer).filter(({ path }) => /^src\/(index|raceway)\.ts$/.test(path));
  expect(importFaults({ ...file, text: `${file.text}\n${line}\n` })).toEqual([expect.stringContaining(fault)]);
});
