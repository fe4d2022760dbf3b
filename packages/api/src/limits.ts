export const LIMITS = {
  /** Holds 1,000 phases, however they are indented. */
  bodyBytes: 262_144,
  nestingLevels: 16,
  partsPerPage: 5000,
  errorsPerProblem: 50,
} as const;
