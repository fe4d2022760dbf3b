import type { PartChoice } from "@raceway/catalog";
import type { FieldError } from "@raceway/core";

/** RFC 9457, with each field at fault. An empty path means the request as a whole. */
export interface Problem {
  type: string;
  title: string;
  status: number;
  detail: string;
  errors: FieldError[];
  requestId?: string;
  /** With 404 for a part. */
  nearMatches?: PartChoice[];
  /** With 409. */
  choices?: PartChoice[];
}

export const TITLES = {
  400: "Bad Request",
  403: "Forbidden",
  404: "Not Found",
  405: "Method Not Allowed",
  409: "Conflict",
  413: "Content Too Large",
  422: "Unprocessable Content",
  429: "Too Many Requests",
  499: "Client Closed Request",
  500: "Internal Server Error",
} as const;

export type ProblemStatus = keyof typeof TITLES;

/** A request that is turned down for one reason. */
export class Refusal extends Error {
  readonly status: ProblemStatus;
  readonly path: string;

  constructor(status: ProblemStatus, path: string, message: string) {
    super(message);
    this.status = status;
    this.path = path;
  }
}
