import type { Part } from "./part.ts";

/** Enough to tell a part from its namesakes and to ask for it by id. */
export interface PartChoice {
  id: string;
  designation: string;
  source: string;
  variant?: string;
  process?: string;
  dynamicRatingN: number | null;
}

function choiceOf({ id, designation, source, variant, process, dynamicRatingN }: Part): PartChoice {
  return {
    id,
    designation,
    source,
    ...(variant && { variant }),
    ...(typeof process === "string" && { process }),
    dynamicRatingN,
  };
}

export class UnknownPartError extends Error {
  override readonly name: string = "UnknownPartError";
  readonly nearMatches: PartChoice[];

  constructor(asked: string, source: string | undefined, nearMatches: Part[]) {
    const near = [...new Set(nearMatches.map((part) => `${part.designation} (${part.source})`))].join(", ");
    super(`No part "${asked}" is in ${source ?? "the catalogues"}.${near ? ` Nearest: ${near}.` : ""}`);
    this.nearMatches = nearMatches.map(choiceOf);
  }
}

export class AmbiguousPartError extends Error {
  override readonly name: string = "AmbiguousPartError";
  readonly choices: PartChoice[];

  constructor(asked: string, choices: Part[]) {
    super(
      `"${asked}" names ${choices.length} parts. Give one of these ids: ${choices.map(({ id }) => id).join(", ")}.`,
    );
    this.choices = choices.map(choiceOf);
  }
}
