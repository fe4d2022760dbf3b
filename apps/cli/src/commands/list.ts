import type { Command } from "commander";
import type { Io } from "../io.ts";
import { addAsk } from "./ask.ts";
import { addCode } from "./code.ts";
import { addReview, addSheet } from "./guidance.ts";
import { addIngest } from "./ingest.ts";
import { addMcp } from "./mcp.ts";
import { addServe } from "./serve.ts";
import { addCheck, addSelect } from "./sizing.ts";

/** In the order of `--help`. Each imports what it needs inside its action, so the others start no slower for it. */
export const COMMANDS: ((program: Command, io: Io) => void)[] = [
  addServe,
  addSelect,
  addCheck,
  addReview,
  addSheet,
  addCode,
  addAsk,
  addIngest,
  addMcp,
];
