import { Server } from "@modelcontextprotocol/sdk/server/index.js";
import {
  CallToolRequestSchema,
  type CallToolResult,
  ErrorCode,
  ListToolsRequestSchema,
  McpError,
} from "@modelcontextprotocol/sdk/types.js";
import type { Lang } from "@raceway/core";
import manifest from "../../package.json" with { type: "json" };
import { withLink } from "../answer/links.ts";
import type { AssistantOptions } from "../assistant.ts";
import { TOOLS } from "../tools/all-tools.ts";
import { inputSchemaOf, refusalOf } from "../tools/describe.ts";

export interface McpOptions extends Pick<AssistantOptions, "makers" | "houseRules" | "documents" | "catalogueUrls"> {
  /** Of the notes and messages in results. English by default. */
  lang?: Lang | undefined;
}

const INSTRUCTIONS =
  "Sizing, catalogue data and installation advice for HIWIN and NEFF ball screws and THK crossed roller bearings. " +
  "In a result, [n] marks citations[n - 1]. State only figures that a result holds, with their citation; " +
  "when the results do not hold the answer, say that the catalogues do not say.";

const ANNOTATIONS = { readOnlyHint: true, idempotentHint: true, openWorldHint: false };

const asText = (value: object): CallToolResult["content"] => [{ type: "text", text: JSON.stringify(value) }];

/** The shared tools as an MCP server, to be connected to any of the SDK's transports. */
export function createMcpServer(options: McpOptions = {}): Server {
  const { makers, houseRules, documents, catalogueUrls = {}, lang = "en" } = options;
  const tools = documents ? [...TOOLS, documents.tool] : TOOLS;
  // The low-level server, because the tools validate their own input and word their own errors.
  const server = new Server(
    { name: "raceway", version: manifest.version },
    { capabilities: { tools: {} }, instructions: INSTRUCTIONS },
  );

  server.setRequestHandler(ListToolsRequestSchema, () => ({
    tools: tools.map((tool) => ({
      name: tool.name,
      description: tool.description,
      inputSchema: inputSchemaOf(tool),
      annotations: ANNOTATIONS,
    })),
  }));

  server.setRequestHandler(CallToolRequestSchema, async ({ params }): Promise<CallToolResult> => {
    const tool = tools.find(({ name }) => name === params.name);
    if (!tool)
      throw new McpError(
        ErrorCode.InvalidParams,
        `No such tool. There are: ${tools.map(({ name }) => name).join(", ")}.`,
      );
    try {
      const { data, citations } = await tool.run(params.arguments ?? {}, { lang, makers, houseRules });
      const result = { data, citations: citations.map((citation) => withLink(citation, catalogueUrls)) };
      return { content: asText(result), structuredContent: result };
    } catch (error) {
      const refusal = refusalOf(error);
      if (!refusal) throw error;
      return { content: asText(refusal), isError: true };
    }
  });
  return server;
}
