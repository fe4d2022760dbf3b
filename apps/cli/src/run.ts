import type { FieldError } from "@raceway/core";
import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { COMMANDS } from "./commands/list.ts";
import { EXIT, type Io } from "./io.ts";

const EXIT_CODES = `
Exit codes:
  0  done
  1  the design fails, or no part fits
  2  bad input or configuration
  3  any other failure`;

export function createProgram(io: Io): Command {
  const program = new Command("raceway")
    .description("Size ball screws and crossed roller bearings from catalogue data, with citations.")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ writeOut: (text) => io.stdout.write(text), writeErr: (text) => io.stderr.write(text) })
    .addHelpText("after", EXIT_CODES);
  for (const addCommand of COMMANDS) addCommand(program, io);
  return program;
}

/** By name, since importing the classes would load the catalogue before `--help`. */
function faultsOf(error: Error): FieldError[] | undefined {
  if (error.name === "InputError") return (error as Error & { errors: FieldError[] }).errors;
  const isPartError = error.name === "UnknownPartError" || error.name === "AmbiguousPartError";
  return isPartError ? [{ path: "", message: error.message }] : undefined;
}

/** Runs one command line and gives its exit code. */
export async function run(args: string[], io: Io): Promise<number> {
  try {
    await createProgram(io).parseAsync(args, { from: "user" });
    return io.exitCode;
  } catch (thrown) {
    if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? EXIT.ok : EXIT.badInput;
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    const faults = faultsOf(error);
    for (const { path, message } of faults ?? [{ path: "", message: error.message }]) {
      io.stderr.write(`error: ${path ? `${path}: ` : ""}${message}\n`);
    }
    return faults ? EXIT.badInput : EXIT.failure;
  }
}
