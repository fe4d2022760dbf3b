import { InputError } from "@raceway/core";

export const refusal = (path: string, message: string): InputError => new InputError([{ path, message }]);

const CAUSES: Record<string, string> = {
  ENOENT: "does not exist",
  ENOTDIR: "is not in a folder",
  EEXIST: "is a file, not a folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "is on a read-only disk",
  ENOSPC: "the disk is full",
};

export const codeOf = (error: unknown): string => String((error as { code?: unknown } | null)?.code);

/** A file system error in the user's terms; any other error as it is. */
export function explained(error: unknown, path: string): unknown {
  const cause = CAUSES[codeOf(error)];
  return cause ? refusal(path, cause) : error;
}
