export { checkBallScrew } from "./ball-screw/check.ts";
export { type LimitPoint, limitCurves } from "./ball-screw/limit-curves.ts";
export { selectBallScrews } from "./ball-screw/select.ts";
export { checkCrossedRoller } from "./crossed-roller/check.ts";
export { selectCrossedRollers } from "./crossed-roller/select.ts";
export type {
  BallScrewCheckReply,
  BallScrewSelectReply,
  CrossedRollerCheckReply,
  CrossedRollerSelectReply,
  NearMiss,
  SelectorOptions,
} from "./reply/types.ts";
export type { BallScrewApplication } from "./schemas/ball-screw-application.ts";
export type { BallScrewCheckRequest, BallScrewFilter, BallScrewSelectRequest } from "./schemas/ball-screw-request.ts";
export type {
  CrossedRollerApplication,
  CrossedRollerCheckRequest,
  CrossedRollerFilter,
  CrossedRollerSelectRequest,
} from "./schemas/crossed-roller-request.ts";
export type { Assumption, BillLine, Check, Note, Suggestion, Verdict, WorkingStep } from "./schemas/reply.ts";
