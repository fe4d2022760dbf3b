import { fileURLToPath } from "node:url";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { expect, it, onTestFinished } from "vitest";
import { openDocuments } from "../documents/library.ts";
import { TOOLS } from "../tools/all-tools.ts";
import { createMcpServer } from "./server.ts";

async function connect(options = {}) {
  const [near, far] = InMemoryTransport.createLinkedPair();
  const client = new Client({ name: "test", version: "1" });
  await Promise.all([createMcpServer(options).connect(far), client.connect(near)]);
  onTestFinished(() => client.close());
  return client;
}

it("lists every tool with its fields, read-only", async () => {
  const { tools } = await (await connect()).listTools();
  expect(tools.map(({ name }) => name)).toEqual(TOOLS.map(({ name }) => name));
  for (const { inputSchema, annotations } of tools) {
    expect(inputSchema.properties).toBeDefined();
    expect(annotations.readOnlyHint).toBe(true);
  }
});

it("returns figures with linked citations, in the server's language", async () => {
  const client = await connect({ lang: "es", catalogueUrls: { "thk-es": "https://shop.example/thk.pdf" } });
  const result = await client.callTool({ name: "review_design", arguments: { crossedRoller: { boltSize: "M8" } } });
  const { data, citations } = result.structuredContent;
  expect(data.findings.find(({ rule }) => rule === "bolt-torque")).toMatchObject({
    values: { torqueNm: 30 },
    message: expect.stringContaining("tornillos"),
  });
  expect(citations[0].url).toBe("https://shop.example/thk.pdf");
  expect(JSON.parse(result.content[0].text)).toEqual(result.structuredContent);
});

it("offers the site's documents", async () => {
  const documents = await openDocuments(fileURLToPath(new URL("../documents/testing/version-1", import.meta.url)));
  const result = await (await connect({ documents })).callTool({
    name: "search_documents",
    arguments: { query: "warranty" },
  });
  expect(result.content[0].text).toContain("18 months");
});

it.each([
  ["search_notes", undefined, "query"],
  ["search_notes", { query: "grease", colour: "red" }, "colour: is not a known field"],
  ["review_design", { ballScrew: { preloadPercent: -5 } }, "ballScrew.preloadPercent"],
  ["review_design", { crossedRoller: { part: "RB25026" } }, "Nearest: RB 25025"],
])("explains bad input to %s: %j", async (name, input, words) => {
  const result = await (await connect()).callTool({ name, arguments: input });
  expect(result).toMatchObject({ isError: true, content: [{ text: expect.stringContaining(words) }] });
});

it("refuses an unknown tool", async () => {
  await expect((await connect()).callTool({ name: "guess" })).rejects.toThrow("search_notes");
});
