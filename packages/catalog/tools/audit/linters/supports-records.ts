import { designationKey } from "../../../src/parts/designation.ts";
import type { Part } from "../../../src/parts/part.ts";
import type { AuditData, Audited, Hit } from "../linter.ts";

const ACCESSORY_FAMILIES = ["support", "bearing", "locknut", "housing"];

export function accessories({ parts }: AuditData): Audited<Part>[] {
  return parts.filter(({ family }) => ACCESSORY_FAMILIES.includes(family));
}

export function inTopic({ records }: AuditData, topic: string): Audited[] {
  return records.filter((record) => record.topic === topic);
}

export function findAccessory(data: AuditData, source: string, name: unknown): Audited<Part> | undefined {
  const key = designationKey(String(name));
  return accessories(data).find((part) => part.source === source && designationKey(part.designation) === key);
}

/** NaN where nothing is printed, so that every comparison with it is false and raises no hit. */
export function figure(record: Audited, key: string): number {
  const value = record[key];
  return typeof value === "number" ? value : Number.NaN;
}

/** The size that a name spells: 25 in BK25, RN25, HIR25/HIA25 or M25x1.5. */
export function sizeIn(name: unknown): number {
  return Number(String(name).match(/\d+/)?.[0]);
}

export function differ(first: number, second: number, tolerance = 0): boolean {
  return Math.abs(first - second) > tolerance * Math.min(first, second);
}

/** A hit on one cell, unless an erratum already tells users to doubt the very value that the cell holds. */
export function hitIf(isWrong: boolean, record: Audited, key: string, why: string): Hit[] {
  const isKnown = record.errata.some(
    ({ column, resolution, used }) =>
      column === key && resolution === "flagged" && used === (record.printed?.[key]?.value ?? record[key]),
  );
  return isWrong && !isKnown ? [{ subject: record.subject, message: `${key} = ${record[key]}: ${why}` }] : [];
}
