import { nutIndex } from "../../parts/nuts.ts";
import type { Nut } from "../../parts/part.ts";
import { sizingTable } from "../../tables/sizing-table.ts";
import type { TableRecord } from "../../tables/table.ts";
import { accepted, type Issues, issue, merged, type OrderCode, orderCodeOf, refused } from "./order-code.ts";
import { checkClass, deviationTextOf } from "./screw-classes.ts";
import { checkLengthsMade, checkProportions, type Lengths } from "./screw-lengths.ts";

export interface BallScrewOrder extends Lengths {
  /** T0 to T10; NEFF's references carry none. */
  accuracyClass?: string | undefined;
}

/** The Italian edition's examples open with these. */
export const PROCESS_PREFIXES: Partial<Record<Nut["process"], string>> = { rolled: "RBS", ground: "GBS" };
/** That edition names a safety nut like a plain one, and its example adds these words. */
export const SAFETY_SUFFIX = "Chiocciola di sicurezza";

export function codeForms(form: string): TableRecord[] {
  return sizingTable("order-codes").filter((row) => row.orderCodeForm === form);
}

export function checkShaft(nut: Nut, lengths: Lengths, accuracyClass: string): Issues {
  const ofClass = checkClass(nut, accuracyClass);
  return ofClass.refusals.length > 0 ? ofClass : merged(ofClass, checkLengthsMade(nut, lengths, accuracyClass));
}

function neffOrderCode(nut: Nut, order: BallScrewOrder): OrderCode {
  const threadLengthMm = nut.shaftThreadLengthMm;
  let issues = refused(issue("no-code-form", "part", { shaft: String(nut.shaftDesignation) }, [nut]));
  if (typeof threadLengthMm === "number") {
    const values = { threadLengthMm, totalLengthMm: Number(nut.shaftTotalLengthMm) };
    const asMade = order.threadLengthMm === threadLengthMm && order.totalLengthMm === values.totalLengthMm;
    issues = asMade ? accepted() : refused(issue("fixed-length", "threadLengthMm", values, [nut]));
  }
  return orderCodeOf(nut.designation, issues, [nut.citation]);
}

const lengthText = (lengthMm: number): string => String(Number(lengthMm.toFixed(2))).replace(".", ",");

export function joinCode(name: string, lengths: Lengths, accuracyClass: string | undefined): string {
  const deviation = accuracyClass ? [deviationTextOf(accuracyClass)] : [];
  return [name, lengthText(lengths.threadLengthMm), lengthText(lengths.totalLengthMm), ...deviation].join("-");
}

/** The maker's code for a nut on its shaft, such as `R25-10K4-FSCDIN-650-730-0,052`. */
export function ballScrewOrderCode(nut: Nut, order: BallScrewOrder): OrderCode {
  if (nut.maker === "neff") return neffOrderCode(nut, order);
  const forms = codeForms(nut.process).filter((form) => form.maker === nut.maker);
  const citations = [...forms, nut].map(({ citation }) => citation);
  if (forms.length === 0) return orderCodeOf("", refused(issue("unknown-code-form", "part")), citations);
  const proportions = checkProportions(order, nut);
  if (proportions.refusals.length > 0) return orderCodeOf("", proportions, citations);

  const { accuracyClass = "?" } = order;
  const issues = checkShaft(nut, order, accuracyClass);
  const others = nutIndex()
    .match(nut.designation, { source: nut.source })
    .filter(({ id }) => id !== nut.id);
  const prefixed = nut.source === "hiwin-it" && others.some(({ process }) => process !== nut.process);
  const safety = nut.variant === "safety";
  const namesakes = others.filter(
    (other) => !safety && other.variant !== "safety" && !(prefixed && other.process !== nut.process),
  );
  if (namesakes.length > 0) issues.remarks.push(issue("namesakes", "part", { count: namesakes.length + 1 }, namesakes));
  if (nut.designation.endsWith("-x")) issues.remarks.push(issue("seal-open", "part", {}, [nut]));
  const words = [prefixed && PROCESS_PREFIXES[nut.process], joinCode(nut.designation, order, accuracyClass)];
  return orderCodeOf([...words, safety && SAFETY_SUFFIX].filter(Boolean).join(" "), issues, citations);
}
