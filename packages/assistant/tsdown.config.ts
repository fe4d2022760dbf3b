import { libraryBuild } from "../../tsdown.base.ts";

export default {
  ...libraryBuild([
    "src/index.ts",
    "src/retrieval/retriever.ts",
    "src/agent/index.ts",
    "src/documents/index.ts",
    "src/mcp/index.ts",
  ]),
  deps: { neverBundle: [/^node:/] },
};
