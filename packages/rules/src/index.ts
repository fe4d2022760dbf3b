export { describeFacts, type FactDescription } from "./facts/describe.ts";
export {
  findingSchema,
  type GuidanceRequest,
  guidanceReplySchema,
  guidanceRequestSchema,
  installationSchemas,
} from "./facts/schema.ts";
export type { Finding, FindingStatus } from "./finding.ts";
export type { BallScrewFacts, CrossedRollerFacts } from "./generated/fact-types.ts";
export { parseHouseRules } from "./house/parse.ts";
export { listRules, type RuleSummary } from "./review/list.ts";
export { type ReviewOptions, review } from "./review/review.ts";
export type { HouseRules } from "./review/rule.ts";
