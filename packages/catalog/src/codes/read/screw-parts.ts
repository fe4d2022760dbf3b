import { once } from "../../once.ts";
import { nuts } from "../../parts/nuts.ts";
import type { Nut } from "../../parts/part.ts";
import { PROCESS_PREFIXES } from "../build/ball-screw.ts";
import { type CodeIssue, issue } from "../build/order-code.ts";
import { inScope, type Reader, refusal, unknownPart } from "./reading.ts";
import { afterSize, parseScrew, type ScrewSyntax } from "./screw-syntax.ts";
import { tidy } from "./tidy.ts";

interface ListedNut extends ScrewSyntax {
  part: Nut;
}

const MAX_STARTS = 4;
export const THREADS_FILLED: Record<string, number> = { D: 2, T: 3, Q: 4 };
/** A footnote to the Italian rolled FSC table offers this nut with the NW seal too. */
const OTHER_TYPES: Record<string, string> = { "4R20-20K4-DFSCEW": "DFSCNW" };

/** Designations go through the same parser as codes, so the two cannot drift apart. */
const listedNuts: () => ListedNut[] = /* @__PURE__ */ once(() =>
  nuts().flatMap((part) => {
    const syntax = part.maker === "hiwin" ? parseScrew(tidy(part.designation)) : undefined;
    return syntax ? { ...syntax, part } : [];
  }),
);

/** The letter before a nut type such as FSC; DEB and DDB open with a D of their own. */
export const fillingOf = (type: string): string => /^[DTQO](?=[FR][SD][A-Z])/.exec(type)?.[0] ?? "";

function sealsOf(part: Nut): string[] {
  return [...(part.takesSealsNwSs ? ["NW", "SS"] : []), ...(part.takesSealsSpSh ? ["SP", "SH"] : [])];
}

/** The Italian heavy-load table names its nuts without their type, and its peeled tables leave the seal open. */
function takesType({ part, nut }: ListedNut, type: string): boolean {
  const listed = nut?.type ?? "";
  if (!part.designation.endsWith("-x"))
    return type === listed || type === OTHER_TYPES[part.designation] || (type === "" && part.series === "FSP");
  return ["", "X", ...sealsOf(part)].some((seal) => type === listed.slice(0, -1) + seal);
}

function candidates(reader: Reader, { prefix, safety }: ScrewSyntax): ListedNut[] {
  return listedNuts().filter(
    ({ part }) =>
      inScope(reader, part) &&
      (!prefix || PROCESS_PREFIXES[part.process] === prefix) &&
      (!safety || part.nutRole === "safety"),
  );
}

export function checkStarts(reader: Reader, { starts, nut }: ScrewSyntax): void {
  if (starts === undefined) return;
  if (starts < 1 || starts > MAX_STARTS) throw refusal(reader, issue("no-such-starts", "threadStarts", { starts }));
  const filled = THREADS_FILLED[fillingOf(nut?.type ?? "")] ?? 1;
  if (filled > starts) throw refusal(reader, issue("filling-exceeds-starts", "threadStarts", { filled, starts }));
}

function preferring<T>(items: T[], wanted: (item: T) => boolean): T[] {
  return items.some(wanted) ? items.filter(wanted) : items;
}

function nameOf({ prefix, starts, hand, size, nut }: ScrewSyntax): string {
  const name = `${starts ?? ""}${hand}${size.join("-")}${nut?.ballReturn}${nut?.circuits}-${nut?.type}`;
  return `${prefix} ${name}`.trim().replace(/-$/, "");
}

const hasSize = ({ size }: ScrewSyntax, { nominalDiameterMm, leadMm }: Nut): boolean =>
  afterSize(size, nominalDiameterMm, leadMm).some((left) => left.length === 0);

/** A nut of the same diameter and lead is nearer than one that is merely spelt alike. */
function notListed(reader: Reader, code: ScrewSyntax): Error {
  const type = code.nut?.type ?? "";
  const sameReturn = ({ nut }: ListedNut): boolean =>
    nut?.ballReturn === code.nut?.ballReturn && nut?.circuits === code.nut?.circuits;
  const ofSize = listedNuts().filter(
    ({ part }) => hasSize(code, part) && inScope({ ...reader, source: undefined }, part),
  );
  const [, unsealed, seal] = /^(D[DE]BH?)(EW|NW|SS|SP|SH)$/.exec(type) ?? [];
  const lacking = ofSize.find(
    (listed) => sameReturn(listed) && listed.nut?.type === `${unsealed}X` && !takesType(listed, type),
  );
  if (lacking && seal) {
    const values = {
      field: "seal",
      symbol: seal,
      model: lacking.part.designation,
      offered: sealsOf(lacking.part).join(", "),
    };
    return refusal(reader, issue("symbol-not-made", "seal", values, [lacking.part]));
  }
  const likeness = (listed: ListedNut): number =>
    (takesType(listed, type) ? 4 : 0) +
    (type.includes(listed.part.series.slice(0, 3)) ? 2 : 0) +
    Number(sameReturn(listed));
  const likeliest = ofSize.sort((first, second) => likeness(second) - likeness(first)).map(({ part }) => part);
  return unknownPart(reader, nameOf(code), "ball-screw", likeliest);
}

/** The nuts that a code names. A table seldom prints the starts or a left hand, so those only narrow the choice. */
export function nutsNamed(reader: Reader, code: ScrewSyntax): { parts: Nut[]; remarks: CodeIssue[] } {
  const { starts, hand, nut } = code;
  const named = candidates(reader, code).filter(
    (listed) =>
      listed.nut?.ballReturn === nut?.ballReturn &&
      listed.nut?.circuits === nut?.circuits &&
      takesType(listed, nut?.type ?? "") &&
      (!nut?.spacers || listed.part.series === "FSP") &&
      (hand === "L" || listed.hand === "R") &&
      (starts === undefined || (listed.starts ?? starts) === starts) &&
      hasSize(code, listed.part),
  );
  const found = preferring(
    preferring(named, (listed) => listed.hand === hand),
    (listed) => (listed.starts ?? 1) === (starts ?? 1),
  );
  const [first] = found;
  if (!first) throw notListed(reader, code);
  const parts = found.map(({ part }) => part);
  const remarks: CodeIssue[] = [];
  if (first.hand !== hand) remarks.push(issue("left-on-request", "threadHand", {}, parts));
  if (starts === undefined && first.starts)
    remarks.push(issue("listed-as", "threadStarts", { designation: first.part.designation }, parts));
  if (starts && starts > 1 && !first.starts)
    remarks.push(issue("starts-unconfirmed", "threadStarts", { starts }, parts));
  return { parts, remarks };
}

/** For a shaft's code: each nut of a size that it may open with, and the figures left for the lengths. */
export function nutsOfShaft(reader: Reader, code: ScrewSyntax): { part: Nut; lengths: string[] }[] {
  return candidates(reader, code).flatMap(({ part }) =>
    afterSize(code.size, part.nominalDiameterMm, part.leadMm)
      // Four groups are four fields: R40-100-800-1000 is not a lead of 10.
      .filter((lengths) => code.size.length < 4 || lengths.length === code.size.length - 2)
      .map((lengths) => ({ part, lengths })),
  );
}
