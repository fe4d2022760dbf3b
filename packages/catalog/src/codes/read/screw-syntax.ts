import type { Lengths } from "../build/screw-lengths.ts";

/** A HIWIN code cut into its fields, none of them yet held against the catalogue. */
export interface ScrewSyntax {
  prefix: string;
  starts: number | undefined;
  hand: string;
  /** Diameter and lead; in a shaft's code the lengths follow. Figures that were run together are one group. */
  size: string[];
  /** Absent in a shaft's code. */
  nut?: { ballReturn: string; circuits: number; type: string; spacers: boolean } | undefined;
  lengths: string[];
  deviation: string;
  /** Whatever follows the lead deviation. */
  rest: string;
  safety: boolean;
}

const SAFETY_WORDS = / ?(?:CHIOCCIOLA ?DI ?SICUREZZA|TUERCA ?DE ?SEGURIDAD|SAFETY ?NUT)$/;
const HEAD = /^(?:([RG]BS) ?)?(?:(\d) ?)?([RL]) ?(\d[\d. ]*)(.*)$/;
// R1 and R2 end the rotating nuts' type, and Q1 follows a type: their figure is no length.
const NUT = /^([A-Z]) ?(\d) ?((?:(?<=[CH] ?)R ?[12]|(?!Q ?1)[A-Z ])*)(Q ?1)?(.*)$/;
// No lead is below 1 mm, so the last "0." opens the deviation even where everything is run together.
const TAIL = /^([\d. ]*?) ?(0\.[02]\d*|T ?(?:10|\d))(?![\d.])(?: ?([A-Z].*))?$/;

const groupsOf = (figures: string): string[] => figures.split(" ").filter(Boolean);

function tailOf(text: string): Pick<ScrewSyntax, "lengths" | "deviation" | "rest"> {
  const [, figures = "", deviation = "", rest = ""] =
    TAIL.exec(text) ?? /^([\d. ]*) (0\.\d+) ?(.*)$/.exec(text) ?? /^([\d. ]*)()(.*)$/.exec(text) ?? [];
  return { lengths: groupsOf(figures), deviation: deviation.replace(" ", ""), rest };
}

/** Takes tidied text: upper case, decimal points, and one space for any separator. */
export function parseScrew(text: string): ScrewSyntax | undefined {
  const head = HEAD.exec(text.replace(SAFETY_WORDS, ""));
  if (!head) return undefined;
  const [, prefix = "", starts, hand = "", figures = "", afterSize = ""] = head;
  const common = { prefix, starts: starts ? Number(starts) : undefined, hand, safety: SAFETY_WORDS.test(text) };
  const nut = NUT.exec(afterSize);
  const tail = tailOf(figures + afterSize);
  // In "R40 10 800 1000 T7" the T7 is a class, and in "R40 10 T4" a ball return.
  const endsInClass = tail.deviation !== "" && tail.rest === "" && figures.replace(/\D/g, "").length > 6;
  if (!nut || endsInClass) return { ...common, ...tail, size: tail.lengths, lengths: [] };
  const [, ballReturn = "", circuits, type = "", spacers, afterNut = ""] = nut;
  return {
    ...common,
    size: groupsOf(figures),
    nut: { ballReturn, circuits: Number(circuits), type: type.replaceAll(" ", ""), spacers: Boolean(spacers) },
    ...tailOf(afterNut),
  };
}

/** What is left of `groups` after a diameter and a lead, in each way that these may be written there. */
export function afterSize(groups: string[], diameterMm: number, leadMm: number): string[][] {
  const take = (from: string[], valueMm: number): string[][] => {
    const [first = "", ...others] = from;
    const digits = first.replace(/^0/, "");
    if (Number(first) === valueMm) return [others];
    const left = digits.slice(String(valueMm).length);
    return digits.startsWith(String(valueMm)) && /^\d/.test(left) ? [[left, ...others]] : [];
  };
  return take(groups, diameterMm).flatMap((rest) => take(rest, leadMm));
}

/** The Spanish edition writes 1.500 for fifteen hundred; no screw is ordered to the micrometre. */
const lengthOf = (text: string): number => Number(text.replace(/^(\d\d?)\.(\d{3})$/, "$1$2"));

/** The two lengths; where they are run together, each way to part them, the most even first. */
export function lengthsIn(groups: string[]): Lengths[] {
  const [first = "", second] = groups;
  if (groups.length === 2) return [{ threadLengthMm: lengthOf(first), totalLengthMm: lengthOf(second ?? "") }];
  if (groups.length > 2 || !/^[1-9]\d{4,9}$/.test(first)) return [];
  const cuts = Array.from({ length: Math.floor(first.length / 2) - 1 }, (_, index) => index + 2).reverse();
  return cuts
    .filter((cut) => first[cut] !== "0")
    .map((cut) => ({ threadLengthMm: Number(first.slice(0, cut)), totalLengthMm: Number(first.slice(cut)) }));
}
