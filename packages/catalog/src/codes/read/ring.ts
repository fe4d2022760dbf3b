import type { Ring } from "../../parts/part.ts";
import { rings } from "../../parts/rings.ts";
import { issue } from "../build/order-code.ts";
import { ACCURATE_RING_SYMBOLS, type RingOrder, ringOrderCode } from "../build/ring.ts";
import {
  type ClearanceRow,
  clearancesOf,
  gradesIn,
  inGrade,
  modelOf,
  type RunOutRow,
  runOutsOf,
  standardGradeOf,
} from "../build/ring-tables.ts";
import type { Phrase } from "../wording/phrase.ts";
import { ACCURATE_RINGS, HOLE_VARIANTS, RING, RING_SEALS, RING_SERIES } from "../wording/ring-meanings.ts";
import {
  type CodeField,
  type CodeReading,
  field,
  inScope,
  type Reader,
  refusal,
  remarksOf,
  uniqueCitations,
  unknownPart,
} from "./reading.ts";
import type { RingSyntax } from "./ring-syntax.ts";

function ringNamed(reader: Reader, { model, symbols }: RingSyntax): Ring {
  const named = rings().filter((ring) => ring.grade === "standard" && modelOf(ring) === model && inScope(reader, ring));
  if (named.length === 0) throw unknownPart(reader, model, "crossed-roller");
  const ring = named.find((each) => (each.holeVariant ?? "standard") === (symbols.holeVariant ?? "standard"));
  if (!ring) throw refusal(reader, issue("no-hole-variant", "holeVariant", { model }, named));
  return inGrade(ring, symbols.accuracyGrade);
}

function clearanceField(reader: Reader, row: ClearanceRow): CodeField {
  const byTorque = row.maxClearanceUm === null;
  const min = Number(row.minClearanceUm ?? row.minStartingTorqueNm);
  const max = Number(row.maxClearanceUm ?? row.maxStartingTorqueNm);
  const phrase = byTorque ? RING.torque : min < 0 ? RING.preload : RING.clearance;
  return field(reader, "clearance", row.clearance, row.clearance, phrase, { min, max });
}

function gradeField(reader: Reader, text: string, grade: string, rows: RunOutRow[]): CodeField {
  const [inner, outer] = ["inner", "outer"].map(
    (side) => rows.find((row) => row.measuredRing === side)?.radialRunoutUm,
  );
  const phrase = inner && outer ? RING.bothRunOuts : inner ? RING.innerRunOut : RING.outerRunOut;
  return field(reader, "accuracyGrade", text, grade, phrase, { um: inner ?? outer ?? 0, outerUm: outer ?? 0 });
}

export function readRing(reader: Reader, syntax: RingSyntax): CodeReading {
  const { model, symbols } = syntax;
  const ring = ringNamed(reader, syntax);
  const { series, boreMm, outerDiameterMm, widthMm } = ring;
  const seals = symbols.seals ?? "none";
  const accuracyGrade = symbols.accuracyGrade?.replace(/^P0$/, "0") ?? standardGradeOf(ring);
  const accurateRing = Object.keys(ACCURATE_RING_SYMBOLS).find(
    (name) => ACCURATE_RING_SYMBOLS[name] === (symbols.accurateRing ?? ""),
  ) as NonNullable<RingOrder["accurateRing"]>;
  const greaseNipple = Boolean(symbols.greaseNipple);
  const built = ringOrderCode(ring, { seals, clearance: symbols.clearance, accuracyGrade, accurateRing, greaseNipple });
  if (built.code === null) throw refusal(reader, ...built.refusals);

  const integral = series === "RU";
  const clearances = clearancesOf(ring).filter((row) => row.clearance === symbols.clearance);
  const runOuts = runOutsOf(ring).filter(
    (row) => gradesIn(row).includes(accuracyGrade) && (!integral || ["both", row.measuredRing].includes(accurateRing)),
  );
  const holes = String(ring.holeVariant);
  const hasHoleVariants = rings().some((other) => other.holeVariant === "G" && modelOf(other) === model);
  const fields = [
    field(reader, "series", series, series, RING_SERIES[series] as Phrase),
    field(reader, "size", model.replace(/\D/g, ""), model, RING.size, { boreMm, outerDiameterMm, widthMm }),
    field(
      reader,
      "seals",
      symbols.seals ?? "",
      seals,
      (RING_SEALS[`${series} ${seals}`] ?? RING_SEALS[seals]) as Phrase,
    ),
    ...clearances.map((row) => clearanceField(reader, row)),
    runOuts.length > 0 && gradeField(reader, symbols.accuracyGrade ?? "", accuracyGrade, runOuts),
    integral &&
      field(reader, "accurateRing", symbols.accurateRing ?? "", accurateRing, ACCURATE_RINGS[accurateRing] as Phrase),
    hasHoleVariants && field(reader, "holeVariant", symbols.holeVariant ?? "", holes, HOLE_VARIANTS[holes] as Phrase),
    greaseNipple && field(reader, "greaseNipple", "-N", true, RING.nipple),
  ];
  return {
    kind: "ring",
    code: built.code,
    parts: [ring],
    fields: fields.filter((each) => each !== false),
    remarks: remarksOf(reader, built.remarks),
    citations: uniqueCitations([ring, ...clearances, ...runOuts].map(({ citation }) => citation)),
  };
}
