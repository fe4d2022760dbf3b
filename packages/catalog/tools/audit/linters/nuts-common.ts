import type { Nut } from "../../../src/parts/part.ts";
import type { Audited, Hit, Linter } from "../linter.ts";

export type AuditedNut = Audited<Nut>;

/** What a HIWIN designation spells, as in 2R32-20K6-DFSCEW. */
export interface NutCode {
  diameterMm: number;
  leadMm: number;
  recirculation: string;
  circuits: number;
  /** Balls run in two thread starts. */
  doubleFilled: boolean;
  suffix: string;
}

// The miniature series drops its hyphens: R165C1RSZ is R16-5C1-RSZ.
const HIWIN_CODE: RegExp = /^\d?[RL](\d+(?=-)|\d\d)-?([\d.,]+)([A-Z])(\d)-?(.+)$/;

export function codeOf({ designation }: Nut): NutCode | undefined {
  const [, diameter, lead = "", recirculation = "", circuits, suffix = ""] = HIWIN_CODE.exec(designation) ?? [];
  if (!diameter) return undefined;
  return {
    diameterMm: Number(diameter),
    leadMm: Number(lead.replace(",", ".")),
    recirculation,
    circuits: Number(circuits),
    doubleFilled: /^D[FR]S/.test(suffix),
    suffix,
  };
}

/** NaN where the cell is empty or already flagged as a misprint, so that no comparison with it raises a hit. */
export function figure(record: Audited, key: string): number {
  const value = record[key];
  const flagged = record.errata.some(({ column, resolution }) => column === key && resolution === "flagged");
  return typeof value === "number" && !flagged ? value : Number.NaN;
}

/** HIWIN writes 10 N for 1 kgf, 2 % above the true conversion, so its figures agree only when read that way. */
export function asMakerRounds(record: Audited, key: string): number {
  const inKgf = record.printed?.[key]?.unit.startsWith("kgf");
  return figure(record, key) * (inKgf ? 10 / 9.80665 : 1);
}

export function differ(first: number, second: number, tolerance: number): boolean {
  return Math.max(first, second) / Math.min(first, second) > 1 + tolerance;
}

export function groupsOf<T>(items: T[], keyOf: (item: T) => unknown[]): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item).join("|");
    groups.set(key, [...(groups.get(key) ?? []), item]);
  }
  return [...groups.values()];
}

/** The members that clash with most of the others: the odd one out, or both of a pair. */
export function outliers<T extends Audited>(
  group: T[],
  name: string,
  measure: (member: T) => number,
  tolerance: number,
): Hit[] {
  const known = group.filter((member) => !Number.isNaN(measure(member)));
  return known.flatMap((member) => {
    const against = known.filter((other) => differ(measure(member), measure(other), tolerance));
    if (against.length <= (known.length - 1) / 2) return [];
    const shown = (each: T): string => `${Number(measure(each).toPrecision(5))} (${each.designation})`;
    return [
      { subject: member.subject, message: `${name} is ${shown(member)} against ${against.map(shown).join(", ")}` },
    ];
  });
}

/** Each entry is a fault's description, or false. */
export type Faults = (string | false)[];

export function hitsOn({ subject }: Audited, faults: Faults): Hit[] {
  return faults.flatMap((message) => (message ? [{ subject, message }] : []));
}

export function eachNut(id: string, faultsOf: (nut: AuditedNut) => Faults): Linter {
  return { id, run: ({ nuts }) => nuts.flatMap((nut) => hitsOn(nut, faultsOf(nut))) };
}

/** Faults wherever the printed ones among `keys` do not rise in this order. */
export function rising(record: Audited, keys: string[]): Faults {
  const printed = keys.filter((key) => !Number.isNaN(figure(record, key)));
  return printed.slice(1).map((key, index) => {
    const below = printed[index] ?? key;
    return (
      figure(record, below) >= figure(record, key) && `${below} ${record[below]} is not below ${key} ${record[key]}`
    );
  });
}
