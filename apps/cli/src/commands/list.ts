import type { Command } from "commander";
import type { Io } from "../io.ts";
import { addServe } from "./serve.ts";

/** In the order of `--help`. Each imports what it needs inside its action, so the others start no slower for it. */
export const COMMANDS: ((program: Command, io: Io) => void)[] = [addServe];
