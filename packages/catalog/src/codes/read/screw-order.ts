import type { Nut } from "../../parts/part.ts";
import { checkShaft, joinCode } from "../build/ball-screw.ts";
import { type CodeIssue, distinct, type Issues, issue } from "../build/order-code.ts";
import { type ClassRow, classRows, deviationTextOf } from "../build/screw-classes.ts";
import { checkProportions, type Lengths } from "../build/screw-lengths.ts";
import { type Reader, refusal } from "./reading.ts";
import { lengthsIn } from "./screw-syntax.ts";

/** One way to read a code's figures, held against one nut. */
interface Trial extends Issues {
  part: Nut;
  lengths: Lengths;
  name: string;
}

export interface ScrewOrder {
  parts: Nut[];
  lengths: Lengths;
  /** Empty where the code stops after the lengths. */
  classes: ClassRow[];
  remarks: CodeIssue[];
}

function classesNamed(reader: Reader, deviation: string): ClassRow[] {
  const rows = classRows().filter(
    (row) => row.accuracyClass === deviation || Math.abs(row.v300pUm - Number(deviation) * 1000) < 1e-6,
  );
  if (deviation === "" || rows.length > 0) return rows;
  const offered = distinct([...classRows()].sort((a, b) => a.v300pUm - b.v300pUm).map((row) => row.accuracyClass))
    .map((name) => `${deviationTextOf(name)} (${name})`)
    .join("; ");
  throw refusal(reader, issue("no-such-class", "accuracyClass", { symbol: deviation.replace(".", ","), offered }));
}

/** With no class named, the lengths need only be made in the usual one. */
function checkOrder(part: Nut, lengths: Lengths, accuracyClass: string | undefined, withNut: boolean): Issues {
  const proportions = checkProportions(lengths, withNut ? part : undefined);
  if (proportions.refusals.length > 0) return proportions;
  const issues = checkShaft(part, lengths, accuracyClass ?? (part.process === "ground" ? "T5" : "T7"));
  return accuracyClass
    ? issues
    : { ...issues, remarks: issues.remarks.filter((each) => each.field !== "accuracyClass") };
}

/** Figures that were run together may part in several ways: only a thread of most of the length is taken unasked. */
function onlyReading(reader: Reader, trials: Trial[]): Trial[] {
  const names = (some: Trial[]): string[] => distinct(some.map(({ name }) => name));
  const [first = "", second] = names(trials);
  if (second === undefined) return trials;
  const usual = trials.filter(({ lengths }) => lengths.threadLengthMm * 2 >= lengths.totalLengthMm);
  if (names(usual).length === 1) return usual;
  throw refusal(reader, issue("two-readings", "code", { first, second }));
}

/** Keeps the parts that are made in the code's lengths and class, or throws the reason why none is. */
export function readOrder(
  reader: Reader,
  options: { part: Nut; lengths: string[] }[],
  { deviation, withNut, runTogether }: { deviation: string; withNut: boolean; runTogether: boolean },
): ScrewOrder {
  const classes = classesNamed(reader, deviation);
  const accuracyClass = classes[0]?.accuracyClass;
  const trials = options.flatMap(({ part, lengths: groups }) =>
    lengthsIn(groups).map((lengths): Trial => {
      const name = joinCode(`${part.nominalDiameterMm}-${part.leadMm}`, lengths, undefined);
      return { part, lengths, name, ...checkOrder(part, lengths, accuracyClass, withNut) };
    }),
  );
  if (!trials[0]) throw refusal(reader, issue("lengths-missing", "code"));
  const made = onlyReading(
    reader,
    trials.filter(({ refusals }) => refusals.length === 0),
  );
  if (!made[0]) {
    const likeliest = trials.filter(({ name }) => name === trials[0]?.name);
    const reasons = likeliest.flatMap(({ refusals }) => refusals.slice(0, 1));
    // Where some process makes the class, that another does not is beside the point.
    const pertinent = reasons.filter(({ id }) => id !== "class-not-made");
    const longestMm = Math.max(...pertinent.map(({ values }) => Number(values.limitMm ?? 0)));
    const telling = pertinent.filter(({ values }) => (values.limitMm ?? longestMm) === longestMm);
    throw refusal(reader, ...(telling.length > 0 ? telling : reasons));
  }
  const remarks = made.flatMap((trial) => trial.remarks);
  if (runTogether) remarks.push(issue("lengths-split", "code", { code: made[0].name }));
  if (!accuracyClass) remarks.push(issue("class-open", "accuracyClass"));
  const symbol = String(Number(deviation)).replace(".", ",");
  if (accuracyClass && accuracyClass !== deviation && symbol !== deviationTextOf(accuracyClass)) {
    const values = { symbol, accuracyClass, usual: deviationTextOf(accuracyClass) };
    remarks.push(issue("class-rounded", "accuracyClass", values, classes));
  }
  const parts = made.map(({ part }) => part);
  return { parts, lengths: made[0].lengths, classes, remarks };
}
