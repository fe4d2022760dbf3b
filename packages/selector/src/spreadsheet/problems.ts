import { InputError } from "@raceway/core";

export interface LineProblem {
  /** Counted from 1, as an editor shows it; 0 stands for the file as a whole. */
  line: number;
  message: string;
}

const QUOTED_CHARS = 60;

export function refuseFile(message: string): never {
  throw new InputError([{ path: "", message }]);
}

/** A cell's text for a message, cut short if it would drown the rest. */
export function quoted(text: string): string {
  return `"${text.length > QUOTED_CHARS ? `${text.slice(0, QUOTED_CHARS)}…` : text}"`;
}
