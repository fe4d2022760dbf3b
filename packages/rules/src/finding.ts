import type { Citation } from "@raceway/core";

export const STATUSES = ["pass", "info", "warn", "fail", "unknown"] as const;

export type FindingStatus = (typeof STATUSES)[number];

/** What one rule says about a design. Findings are frozen, since equal ones are shared between reviews. */
export interface Finding {
  rule: string;
  status: FindingStatus;
  /** The user's own figures, the guidance and, for `warn` and `fail`, the remedy. Plain text. */
  message: string;
  /** The limits and prescribed values. One that the catalogue does not give is absent. */
  values: Record<string, number | string>;
  /** The facts that would settle the rule. */
  missing: string[];
  /** An `unknown` or `info` finding that waits for an installation fact, and so leaves a verdict alone. */
  waiting: boolean;
  citations: Citation[];
  /** Set on a house rule's finding: whose rule it is. */
  distributor?: string;
}
