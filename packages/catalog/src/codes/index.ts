export { type BallScrewOrder, ballScrewOrderCode } from "./build/ball-screw.ts";
export type { CodeIssue, OrderCode } from "./build/order-code.ts";
export { type RingOrder, ringOrderCode } from "./build/ring.ts";
export {
  type Equivalent,
  type Equivalents,
  type EquivalentsOptions,
  equivalentNuts,
} from "./equivalents/equivalent-nuts.ts";
export { type ReadOptions, readOrderCode } from "./read/read-order-code.ts";
export type { CodeField, CodeReading, CodeRemark } from "./read/reading.ts";
export { explainIssue } from "./wording/issues.ts";
