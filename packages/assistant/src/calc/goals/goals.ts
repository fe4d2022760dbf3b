import { DRIVE_GOALS } from "./drive-goals.ts";
import type { Goal } from "./goal.ts";
import { LIFE_GOALS } from "./life-goals.ts";
import { LIMIT_GOALS } from "./limit-goals.ts";
import { PRECISION_GOALS } from "./precision-goals.ts";
import { RATING_GOALS } from "./rating-goals.ts";
import { RING_GOALS } from "./ring-goals.ts";
import { VAGUE_GOALS } from "./vague-goals.ts";

/** Specific wordings stand before the general ones that they contain. */
export const GOALS: Goal[] = [
  RATING_GOALS,
  LIMIT_GOALS,
  DRIVE_GOALS,
  PRECISION_GOALS,
  LIFE_GOALS,
  RING_GOALS,
  VAGUE_GOALS,
].flat();
