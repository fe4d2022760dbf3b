import type { Citation } from "@raceway/core";
import type { IssueId } from "../wording/issues.ts";

/** Something to say about a code. It holds no prose, so that building a code loads none: see `explainIssue`. */
export interface CodeIssue {
  id: IssueId;
  /** The option that it concerns, or `part`. */
  field: string;
  values: Record<string, string | number>;
  citations: Citation[];
}

export interface Issues {
  refusals: CodeIssue[];
  remarks: CodeIssue[];
}

export interface OrderCode extends Issues {
  /** Null where `refusals` says why there is none. */
  code: string | null;
  citations: Citation[];
}

export function issue(
  id: IssueId,
  field: string,
  values: CodeIssue["values"] = {},
  records: readonly { citation: Citation }[] = [],
): CodeIssue {
  return { id, field, values, citations: distinct(records.map(({ citation }) => citation)) };
}

export const distinct = <T>(items: readonly T[]): T[] => [...new Set(items)];

export const refused = (refusal: CodeIssue): Issues => ({ refusals: [refusal], remarks: [] });
export const accepted = (...remarks: CodeIssue[]): Issues => ({ refusals: [], remarks });

export function merged(...all: Issues[]): Issues {
  return { refusals: all.flatMap(({ refusals }) => refusals), remarks: all.flatMap(({ remarks }) => remarks) };
}

export function orderCodeOf(code: string, issues: Issues, citations: Citation[]): OrderCode {
  return { code: issues.refusals.length > 0 ? null : code, ...issues, citations };
}
