import { expect, it } from "vitest";
import { parseJsonObject } from "./json-file.ts";

const text = '{ "name": "señal", "forceN": 1.25 }';
const read = (content: string | Buffer) => parseJsonObject(Buffer.from(content), "a.json");

it.each([
  ["a byte-order mark", `\uFEFF${text}`],
  ["UTF-16 from PowerShell", Buffer.from(`\uFEFF${text}\r\n`, "utf16le")],
  ["big-endian UTF-16 with no mark", Buffer.from(text, "utf16le").swap16()],
  ["comments and a last comma", `// The X axis\n${text.replace(" }", ", }")}`],
])("reads %s", (_name, content) => {
  expect(read(content)).toEqual({ name: "señal", forceN: 1.25 });
});

it.each([
  [" \n", /a.json: is empty/],
  ["[]", /JSON object/],
  [Buffer.from(text, "latin1"), /save it as UTF-8/],
  ['{\n "forceN": 1,25\n}', /line 2, column 14: not valid JSON/],
  ['{ "forceN": 1,\n "forceN": 2 }', /line 2.*"forceN" is given twice/],
  ['{ "__proto__": { "part": "RB25025" } }', /not a known field/],
  ["[".repeat(100_000), /deeper than 32/],
  ["{} {}", /column 4/],
])("refuses a bad file (%#)", (content, message) => {
  expect(() => read(content)).toThrow(message);
});
