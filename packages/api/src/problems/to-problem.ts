import { AmbiguousPartError, UnknownPartError } from "@raceway/catalog";
import { type FieldError, InputError } from "@raceway/core";
import { LIMITS } from "../limits.ts";
import { type Problem, type ProblemStatus, Refusal, TITLES } from "./problem.ts";

const MAX_PATH_CHARS = 200;
const MAX_MESSAGE_CHARS = 2000;
const ERRORS_IN_DETAIL = 3;

const clip = (text: string, chars: number): string => (text.length > chars ? `${text.slice(0, chars)}…` : text);

/** Paths and messages may echo the request, so both their number and their length are bounded. */
function problem(status: ProblemStatus, faults: FieldError[]): Problem {
  const errors = faults
    .slice(0, LIMITS.errorsPerProblem)
    .map(({ path, message }) => ({ path: clip(path, MAX_PATH_CHARS), message: clip(message, MAX_MESSAGE_CHARS) }));
  const sentences = errors
    .slice(0, ERRORS_IN_DETAIL)
    .map(({ path, message }) => (path ? `${path}: ${message}` : message));
  if (faults.length > ERRORS_IN_DETAIL) sentences.push(`and ${faults.length - ERRORS_IN_DETAIL} more`);
  return { type: "about:blank", title: TITLES[status], status, detail: sentences.join("; "), errors };
}

/** `partField` is where the request named its part. An error that we do not know is ours, and its text stays here. */
export function toProblem(error: unknown, partField = "part"): Problem {
  if (error instanceof Refusal) return problem(error.status, [{ path: error.path, message: error.message }]);
  if (error instanceof InputError) return problem(422, error.errors);
  if (error instanceof UnknownPartError) {
    return { ...problem(404, [{ path: partField, message: error.message }]), nearMatches: error.nearMatches };
  }
  if (error instanceof AmbiguousPartError) {
    return { ...problem(409, [{ path: partField, message: error.message }]), choices: error.choices };
  }
  return problem(500, [{ path: "", message: "The server failed. Give its operator this reply's requestId." }]);
}
