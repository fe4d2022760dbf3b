import type { Row } from "../reading/facts.ts";
import type { Condition, Problem } from "./route.ts";

export const always: Condition = () => true;
export const isRing: Condition = ({ family }) => family === "crossed-roller";
export const isNeff: Condition = ({ maker }) => maker === "neff";

export const not =
  (condition: Condition): Condition =>
  (problem) =>
    !condition(problem);

export const all =
  (...conditions: Condition[]): Condition =>
  (problem) =>
    conditions.every((condition) => condition(problem));

export const any =
  (...conditions: Condition[]): Condition =>
  (problem) =>
    conditions.some((condition) => condition(problem));

export const says =
  (pattern: RegExp): Condition =>
  ({ text }) =>
    pattern.test(text);

export const is =
  (key: string, ...values: (string | number)[]): Condition =>
  ({ facts }) =>
    values.some((value) => facts.get(key)?.value === value);

export function rowsOf({ facts }: Problem, key: string = "phases"): Row[] {
  const rows = facts.get(key)?.value;
  return Array.isArray(rows) ? rows : [];
}

export const phasesHave =
  (field: string): Condition =>
  (problem) =>
    rowsOf(problem)[0]?.[field] !== undefined;
