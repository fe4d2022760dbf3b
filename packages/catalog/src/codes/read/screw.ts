import type { Nut } from "../../parts/part.ts";
import { codeForms, joinCode, SAFETY_SUFFIX } from "../build/ball-screw.ts";
import { type CodeIssue, distinct, issue } from "../build/order-code.ts";
import { SCREW } from "../wording/screw-meanings.ts";
import {
  type CodeField,
  type CodeReading,
  field,
  type Reader,
  refusal,
  remarksOf,
  uniqueCitations,
  unknownPart,
} from "./reading.ts";
import { nutFields, orderFields, shaftFields } from "./screw-fields.ts";
import { readOrder, type ScrewOrder } from "./screw-order.ts";
import { checkStarts, nutsNamed, nutsOfShaft } from "./screw-parts.ts";
import type { ScrewSyntax } from "./screw-syntax.ts";

const SUPPORT = "((?:[EBF][KF]|WBK|S[FL]A) ?\\d\\d(?: ?DF[DF]?(?!K))?)";
const MACHINED_ENDS = /* @__PURE__ */ new RegExp(`^${SUPPORT} ?${SUPPORT}[\\d. LBPT]*$`);

interface Subject {
  parts: Nut[];
  remarks: CodeIssue[];
  order?: ScrewOrder;
}

/** Only the Italian examples put anything after the deviation: machined ends, or an L that they leave unexplained. */
function suffixFields(reader: Reader, { rest, deviation }: ScrewSyntax): CodeField[] {
  if (rest === "") return [];
  const [, first, second] = MACHINED_ENDS.exec(rest) ?? [];
  if (deviation && first && second)
    return [field(reader, "suffix", rest, "machined-ends", SCREW.ends, { first, second })];
  if (deviation && rest === "L") return [field(reader, "suffix", rest, rest, SCREW.undefinedSymbol)];
  throw refusal(reader, issue("unknown-symbol", "code", { symbol: rest }));
}

function readShaft(reader: Reader, code: ScrewSyntax): Subject {
  const options = nutsOfShaft(reader, code);
  if (options.length === 0 || (!code.deviation && options.some(({ lengths }) => lengths.length === 0))) {
    const ofSize = options.filter(({ lengths }) => lengths.length === 0).map(({ part }) => part);
    throw unknownPart(reader, code.hand + code.size.slice(0, 2).join("-"), "ball-screw", ofSize);
  }
  const order = readOrder(reader, options, { ...code, withNut: false, runTogether: code.size.length < 4 });
  const processes = distinct(order.parts.map(({ process }) => process)).join(" ");
  return { order, parts: order.parts, remarks: [issue("shaft-alone", "code", { processes })] };
}

function readNut(reader: Reader, code: ScrewSyntax): Subject {
  const named = nutsNamed(reader, code);
  const options = named.parts.map((part) => ({ part, lengths: code.lengths }));
  const order =
    code.lengths.length > 0 || code.deviation
      ? readOrder(reader, options, { ...code, withNut: true, runTogether: code.lengths.length < 2 })
      : undefined;
  const parts = order?.parts ?? named.parts;
  const namesakes = parts.filter((part) => parts.some((other) => other !== part && other.source === part.source));
  const count = namesakes.filter(({ source }) => source === namesakes[0]?.source).length;
  const remarks = [...named.remarks];
  if (count > 0) remarks.push(issue("namesakes", "part", { count }, namesakes));
  if (code.nut?.type.endsWith("X")) remarks.push(issue("seal-open", "part", {}, parts));
  return { parts, remarks, ...(order && { order }) };
}

/** As the table spells it, with the starts, hand and seal that the code gave. */
function nameOf({ starts, hand, nut }: ScrewSyntax, part: Nut): string {
  const opening = `${starts && starts > 1 ? starts : (/^\d/.exec(part.designation)?.[0] ?? "")}${hand}`;
  if (!nut)
    return `${starts && starts > 1 ? starts : ""}${hand}${part.nominalDiameterMm}-${part.leadMm}`.replace(".", ",");
  const listed = part.designation.replace(/^\d?[RL]/, opening);
  const asListed =
    nut.type === "" ||
    listed
      .replaceAll("-", "")
      .toUpperCase()
      .endsWith(nut.circuits + nut.type);
  const type = nut.type.replace(/(?<=BH?)(?=[NS][WSPH]$)/, "-");
  const name = asListed ? listed : [...listed.split("-").slice(0, 2), type].join("-");
  return nut.spacers ? `${name}-Q1` : name;
}

export function readScrew(reader: Reader, code: ScrewSyntax): CodeReading {
  checkStarts(reader, code);
  const { parts, remarks, order } = code.nut ? readNut(reader, code) : readShaft(reader, code);
  const suffix = suffixFields(reader, code);
  const part = parts[0] as Nut;
  const name = nameOf(code, part);
  const whole = order ? joinCode(name, order.lengths, order.classes[0]?.accuracyClass) : name;
  const processes = distinct<string>(parts.map(({ process }) => process));
  const cited = [
    ...[...processes, ...suffix.map(({ value }) => String(value))].flatMap(codeForms),
    ...(code.nut ? parts : []),
    ...(order?.classes.filter((row) => processes.includes(row.process ?? "")) ?? []),
  ];
  return {
    kind: code.nut ? (order ? "ball-screw" : "nut") : "shaft",
    code: [code.prefix, whole, code.rest.replace(/^L$/, "-L"), code.safety && SAFETY_SUFFIX].filter(Boolean).join(" "),
    parts: code.nut ? parts : [],
    fields: [
      ...shaftFields(reader, code, part),
      ...(code.nut ? nutFields(reader, code.nut, parts) : []),
      ...(order ? orderFields(reader, order) : []),
      ...suffix,
    ],
    remarks: remarksOf(reader, [...remarks, ...(order?.remarks ?? [])]),
    citations: uniqueCitations(cited.map(({ citation }) => citation)),
  };
}
