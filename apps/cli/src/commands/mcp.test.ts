import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { expect, it, onTestFinished } from "vitest";

const BUILT = fileURLToPath(new URL("../../dist/raceway.js", import.meta.url));

it("serves the tools from the built command, and goes on after bad input", async () => {
  const client = new Client({ name: "test", version: "1" });
  const faults = [];
  client.onerror = (error) => faults.push(error);
  await client.connect(new StdioClientTransport({ command: process.execPath, args: [BUILT, "mcp"] }));
  onTestFinished(() => client.close());
  const review = (boltSize: unknown) =>
    client.callTool({ name: "review_design", arguments: { crossedRoller: { boltSize } } });
  expect((await client.listTools()).tools.map(({ name }) => name)).toContain("select_parts");
  expect(await review([])).toMatchObject({ isError: true, content: [{ text: expect.stringContaining("boltSize") }] });
  expect((await review("M8")).content[0].text).toContain('"torqueNm":30');
  expect(faults).toEqual([]);
});

it("skips a line that is not JSON, answers the rest, and exits when its input ends", () => {
  const input = 'nonsense\n{"jsonrpc":"2.0","id":1,"method":"ping"}\n';
  const { status, stdout } = spawnSync(process.execPath, [BUILT, "mcp"], { input, encoding: "utf8", timeout: 50_000 });
  expect([status, JSON.parse(stdout)]).toEqual([0, { jsonrpc: "2.0", id: 1, result: {} }]);
});
