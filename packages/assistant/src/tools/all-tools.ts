import { formulaTool, listFormulasTool } from "./formula.ts";
import { guidanceTool } from "./guidance.ts";
import { lookUpPartTool } from "./look-up-part.ts";
import { lookUpTableTool } from "./look-up-table.ts";
import { equivalentNutsTool, readOrderCodeTool } from "./order-codes.ts";
import { searchNotesTool } from "./search-notes.ts";
import { checkTool, selectTool } from "./sizing.ts";
import type { Tool } from "./tool.ts";

export const TOOLS: Tool[] = [
  searchNotesTool,
  lookUpPartTool,
  lookUpTableTool,
  readOrderCodeTool,
  equivalentNutsTool,
  listFormulasTool,
  formulaTool,
  checkTool,
  selectTool,
  guidanceTool,
];
