import { InputError } from "@raceway/core";
import { type Command, Option } from "commander";
import type { Io } from "../io.ts";
import type { Assignment, Flag } from "./flags.ts";
import { refusal } from "./json-file.ts";
import { isFile, type Request, readRequest } from "./request-file.ts";
import { setPath } from "./set-path.ts";
import { MOTION_PATHS } from "./sizing-flags.ts";

export type Family = "ball-screw" | "crossed-roller";

export interface SizingInput {
  family: Family;
  request: Request;
  /** Adds to an `InputError` the flag that sets each field at fault. */
  explain(error: unknown): never;
}

const RING_FIELDS = ["radialN", "axialN", "momentNm", "table", "speedRpm", "swingDeg", "swingsPerMin"];
const SCREW_FIELDS = ["phases", "motion", "mounting", "unsupportedLengthMm"];

function familyOf(application: unknown): Family {
  const has = (fields: string[]): boolean => fields.some((field) => Object.hasOwn(Object(application), field));
  if (has(SCREW_FIELDS)) return "ball-screw";
  if (has(RING_FIELDS)) return "crossed-roller";
  throw refusal("application", "is required: give a screw's load, mounting and length, or a ring's loads and speed");
}

/** A file saved by the selector holds the same fields as a request, beside its own. */
async function unwrapDesign(file: Request, command: string): Promise<Request> {
  if (!("format" in file)) return file;
  const { readDesignFile } = await import("@raceway/selector/design");
  const { application, installation, filter, part } = readDesignFile(JSON.stringify(file));
  return { application, installation, ...(command === "check" ? { part } : { filter }) };
}

/** The request of `check` or `select`: the file's, with the flags written over it. */
export async function sizingInput(command: Command, flags: Flag[], io: Io): Promise<SizingInput> {
  const options = command.opts();
  const optionOf = ({ usage }: Flag): unknown => options[new Option(usage).attributeName()];
  const given = flags.filter((flag) => optionOf(flag) !== undefined);
  const assignments: Assignment[] = options.set ?? [];
  const isCheck = command.name() === "check";
  const [file, ...moreFiles] = command.args.filter((argument) => !isCheck || isFile(argument));
  if (moreFiles.length > 0) throw refusal("", "give one request file, not several");
  const part = isCheck ? command.args.filter((argument) => !isFile(argument)).join(" ") : "";
  const describesLoad = [...given.map(({ path }) => path), ...assignments.map(([path]) => path)].some((path) =>
    path.startsWith("application"),
  );
  const request = await unwrapDesign(await readRequest(file, describesLoad, io), command.name());

  const hasMotion = options.mass !== undefined || Object.hasOwn(Object(request.application), "motion");
  const pathOf = ({ path }: Flag): string => (hasMotion && MOTION_PATHS[path]) || path;
  const isSteady = given.some((flag) => pathOf(flag).startsWith("application.phases.0."));
  if (isSteady && options.phase) throw refusal("--phase", "goes without --force and --speed");
  // They stand for the whole cycle: changing only the first of a file's phases would mislead.
  if (isSteady) setPath(request, "application.phases", [{ timePercent: 100 }]);
  for (const flag of given) setPath(request, pathOf(flag), optionOf(flag));
  for (const [path, value] of assignments) setPath(request, path, value);
  if (part) request.part = part;
  if (options.lang) request.lang = options.lang;

  const named = (path: string): string => {
    const flag = file === undefined && describesLoad ? flags : given;
    const usage = flag.find((each) => pathOf(each) === path && (isSteady || !path.includes(".0.")))?.usage;
    return usage ? `${usage.split(" ")[0]} (${path})` : path;
  };
  return {
    family: familyOf(request.application),
    request,
    explain(error: unknown): never {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(error.errors.map(({ path, message }) => ({ path: named(path), message })));
    },
  };
}
