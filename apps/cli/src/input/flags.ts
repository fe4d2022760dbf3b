import { InvalidArgumentError } from "commander";

/** A flag that fills one field of a request. */
export interface Flag {
  /** As commander takes it: `--length <mm>`. */
  usage: string;
  path: string;
  help: string;
  /** Text stays text without one. */
  read?: (text: string, earlier: never) => unknown;
}

const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;

/** A comma is refused: 1,250 is a thousand times larger in English than in Spanish. */
export function number(text: string): number {
  if (NUMBER.test(text.trim())) return Number(text);
  throw new InvalidArgumentError("It must be a plain number, with a point for decimals and no unit.");
}

export function phase(text: string, earlier: object[] = []): object[] {
  const figures = text.split(":");
  if (figures.length !== 3) throw new InvalidArgumentError("It must be force:speed:share, such as 3000:200:60.");
  const [forceN, speedMmS, timePercent] = figures.map(number);
  return [...earlier, { forceN, speedMmS, timePercent }];
}

export type Assignment = [path: string, value: unknown];

function typedValue(text: string): unknown {
  if (NUMBER.test(text)) return Number(text);
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** `path=value`, where a number, true, false or any other JSON is taken as such. */
export function assignment(text: string, earlier: Assignment[] = []): Assignment[] {
  const [, path, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (path === undefined || value === undefined) throw new InvalidArgumentError("It must be name=value.");
  return [...earlier, [path, typedValue(value)]];
}
