import { finished } from "node:stream/promises";
import { type Command, Option } from "commander";
import type { Io } from "../io.ts";
import { addSiteOptions, type OutputOptions, type SiteOptions } from "./options.ts";

type McpOptions = SiteOptions & Pick<OutputOptions, "lang">;

async function serveMcp(options: McpOptions, io: Io): Promise<void> {
  const [{ createMcpServer }, { StdioServerTransport }, { siteFor }] = await Promise.all([
    import("@raceway/assistant/mcp"),
    import("@modelcontextprotocol/sdk/server/stdio.js"),
    import("../sites/site-for.ts"),
  ]);
  const server = createMcpServer({ ...(await siteFor(options, io)), lang: options.lang });
  // Standard output belongs to the protocol.
  server.onerror = (error: Error): void => void io.stderr.write(`warning: ${error.message}\n`);
  await server.connect(new StdioServerTransport(io.stdin, io.stdout));
  // The server is left open, so that calls still running when the input ends are answered.
  await finished(io.stdin);
}

export function addMcp(program: Command, io: Io): void {
  const command = program
    .command("mcp")
    .description("Serve the assistant's tools over MCP on standard input and output")
    .addOption(new Option("--lang <code>", "language of notes and messages (default en)").choices(["es", "en", "it"]));
  addSiteOptions(command).action((options: McpOptions) => serveMcp(options, io));
}
