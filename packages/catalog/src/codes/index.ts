export { type BallScrewOrder, ballScrewOrderCode } from "./build/ball-screw.ts";
export type { CodeIssue, OrderCode } from "./build/order-code.ts";
export { type RingOrder, ringOrderCode } from "./build/ring.ts";
export { explainIssue } from "./wording/issues.ts";
