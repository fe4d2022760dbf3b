import type { Nut } from "../../parts/part.ts";
import { distinct } from "../build/order-code.ts";
import { deviationTextOf } from "../build/screw-classes.ts";
import { PROCESSES } from "../wording/labels.ts";
import { type Phrase, say } from "../wording/phrase.ts";
import { BALL_RETURNS, HANDS, NUT_TRAITS, SCREW, WIPERS } from "../wording/screw-meanings.ts";
import { type CodeField, field, lengthField, type Reader } from "./reading.ts";
import type { ScrewOrder } from "./screw-order.ts";
import { fillingOf, THREADS_FILLED } from "./screw-parts.ts";
import type { ScrewSyntax } from "./screw-syntax.ts";

const TYPE_AND_SEAL = /^(.*?)(EW|NW|(?<=BH?)(?:SS|SP|SH|X))?((?<=EW)E)?$/;

export function nutTypeField(reader: Reader, type: string, parts: Nut[]): CodeField {
  const traitsOf = (part: Nut): string =>
    [part.nutArrangement, part.nutForm, part.nutRole]
      .flatMap((trait) => (NUT_TRAITS[trait] ? say(NUT_TRAITS[trait], reader.lang) : []))
      .join(", ");
  return { ...field(reader, "nutType", type, type, SCREW.plain), meaning: distinct(parts.map(traitsOf)).join(" / ") };
}

export function sizeFields(reader: Reader, { nominalDiameterMm, leadMm }: Nut): CodeField[] {
  return [lengthField(reader, "nominalDiameterMm", nominalDiameterMm), lengthField(reader, "leadMm", leadMm)];
}

export function shaftFields(reader: Reader, { prefix, starts, hand }: ScrewSyntax, part: Nut): CodeField[] {
  const process = say(PROCESSES[part.process] as Phrase, reader.lang);
  return [
    ...(prefix ? [field(reader, "process", prefix, part.process, SCREW.prefix, { process })] : []),
    ...(starts ? [field(reader, "threadStarts", String(starts), starts, SCREW.plain)] : []),
    field(reader, "threadHand", hand, hand === "L" ? "left" : "right", HANDS[hand] as Phrase),
    ...sizeFields(reader, part),
  ];
}

export function nutFields(reader: Reader, nut: NonNullable<ScrewSyntax["nut"]>, parts: Nut[]): CodeField[] {
  const { ballReturn, circuits, spacers } = nut;
  const filling = fillingOf(nut.type);
  const [, type = "", seal = "", suffix = ""] = TYPE_AND_SEAL.exec(nut.type.slice(filling.length)) ?? [];
  const turns = parts[0]?.turnsPerCircuit;
  return [
    field(reader, "ballReturn", ballReturn, ballReturn, BALL_RETURNS[ballReturn] ?? SCREW.undefinedSymbol),
    field(reader, "circuits", String(circuits), circuits, turns ? SCREW.turns : SCREW.plain, { turns: Number(turns) }),
    filling &&
      field(
        reader,
        "filling",
        filling,
        THREADS_FILLED[filling] ?? filling,
        filling === "O" ? SCREW.offset : SCREW.filled,
      ),
    nutTypeField(reader, type || (parts[0]?.series ?? ""), parts),
    seal && field(reader, "seal", seal, seal, WIPERS[seal] as Phrase),
    suffix && field(reader, "suffix", suffix, suffix, SCREW.undefinedSymbol),
    spacers && field(reader, "spacers", "Q1", true, SCREW.spacers),
  ].filter((each) => typeof each === "object");
}

export function orderFields(reader: Reader, { lengths, classes }: ScrewOrder): CodeField[] {
  const fields = [
    lengthField(reader, "threadLengthMm", lengths.threadLengthMm),
    lengthField(reader, "totalLengthMm", lengths.totalLengthMm),
  ];
  if (!classes[0]) return fields;
  const text = deviationTextOf(classes[0].accuracyClass);
  const deviation = Number(text.replace(",", "."));
  return [...fields, field(reader, "accuracyClass", text, classes[0].accuracyClass, SCREW.accuracy, { deviation })];
}
