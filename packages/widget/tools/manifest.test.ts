import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { customElementsManifest } from "./manifest.ts";

const manifest = customElementsManifest();
const elements = JSON.parse(manifest).modules[0].declarations;
const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

test("the custom-elements manifest is current", async () => {
  await expect(manifest).toMatchFileSnapshot("../custom-elements.json");
});

test.each(elements)("the manifest lists the parts that $tagName renders, and no others", ({ tagName, cssParts }) => {
  const folder = `../src/${tagName.replace("raceway-", "")}/`;
  const files = readdirSync(new URL(folder, import.meta.url), { recursive: true }).filter((name) =>
    name.endsWith(".ts"),
  );
  const source = files.map((name) => read(folder + name)).join("\n");
  const rendered = [...source.matchAll(/\spart="([a-z -]+)"/g)].flatMap(([, names]) => names.split(" "));
  expect(new Set(cssParts.map(({ name }) => name))).toEqual(new Set(["base", ...rendered]));
});

test.each(elements)(
  "the embedding guide names all that $tagName offers",
  ({ attributes, events, cssParts, cssProperties }) => {
    const guide = read("../../../docs/embedding.md");
    const names = [...attributes, ...events, ...cssParts, ...cssProperties].map(({ name }) => name);
    expect(names.filter((name) => !guide.includes(`\`${name}\``))).toEqual([]);
  },
);
