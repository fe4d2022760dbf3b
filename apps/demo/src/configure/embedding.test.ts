import { expect, test } from "vitest";
import { contrast } from "./contrast.ts";
import { embeddingOf, snippetOf } from "./embedding.ts";

function embedding(options) {
  const form = new FormData();
  const defaults = {
    theme: "light",
    lightAccent: "#0b57c2",
    darkAccent: "#7db4ff",
    radius: "10",
    currency: "EUR",
    makers: ["hiwin", "neff", "thk"],
  };
  for (const [name, values] of Object.entries({ ...defaults, ...options }))
    for (const value of [values].flat()) form.append(name, value);
  return embeddingOf(form, "https://demo.example/configure");
}

test("the snippet holds only what was changed, with addresses in full and escaped", () => {
  expect(
    snippetOf(
      embedding({ makers: ["thk"], stockUrl: 'stock.csv?a=1&copy="' }),
      "https://demo.example/widget/raceway.js",
    ),
  ).toBe(
    `<script type="module" src="https://demo.example/widget/raceway.js"></script>
<raceway-selector theme="light" makers="thk" stock-url="https://demo.example/stock.csv?a=1&amp;copy=%22"></raceway-selector>`,
  );
});

test("an address that is not on the web is left out", () => {
  const { elements, warnings } = embedding({ chat: "inline", api: "javascript:alert(1)" });
  expect(elements["raceway-chat"]).toEqual({ theme: "light", mode: "inline" });
  expect(warnings).toEqual([expect.stringContaining("API address must start with")]);
});

test("a pale accent gets dark text and a warning", () => {
  const { properties, warnings } = embedding({ lightAccent: "#ffdd00" });
  expect(properties["--raceway-on-accent"]).toBe("light-dark(#000000, #000000)");
  expect(warnings).toEqual([expect.stringContaining("hard to read")]);
  expect(contrast("#767676", "#ffffff")).toBeCloseTo(4.54, 2);
});
