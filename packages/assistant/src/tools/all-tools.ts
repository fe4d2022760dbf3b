import { guidanceTool } from "./guidance.ts";
import { searchNotesTool } from "./search-notes.ts";
import type { Tool } from "./tool.ts";

export const TOOLS: Tool[] = [searchNotesTool, guidanceTool];
