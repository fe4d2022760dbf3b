import type { Lang } from "@raceway/core";
import { nuts } from "../../parts/nuts.ts";
import type { Nut } from "../../parts/part.ts";
import { type LabelKey, labelOf } from "../wording/labels.ts";
import { type Phrase, say } from "../wording/phrase.ts";

type Figure = number | string;

export interface Equivalent {
  part: Nut;
  sameMaker: boolean;
  /** The mounting dimensions that both tables give alike. */
  matched: { key: string; label: string; value: Figure }[];
  /** `value` is the given nut's. */
  differences: { key: string; label: string; value: Figure; otherValue: Figure }[];
  /** What could not be compared, because a table omits it or cannot be read there. */
  unknown: { key: string; label: string }[];
}

export interface Equivalents {
  /** Every mounting dimension is known for both and equal. */
  equivalents: Equivalent[];
  /** No mounting dimension is known to differ, but at least one is unknown. */
  unconfirmed: Equivalent[];
  notice: string;
}

export interface EquivalentsOptions {
  lang?: Lang | undefined;
  makers?: readonly string[] | undefined;
}

const MOUNTING: Record<Nut["nutForm"], LabelKey[]> = {
  flanged: ["nutDiameterMm", "flangeDiameterMm", "boltCircleMm", "boltHoleMm", "holePattern"],
  cylindrical: ["nutDiameterMm", "keywayWidthMm"],
  threaded: ["nutDiameterMm", "mountingThread"],
};
/** An AME nut is bolted down by its bearing. */
const BEARING_MOUNTING: LabelKey[] = ["nutBearingDiameterMm", "nutBearingBoltCircleMm", "nutBearingBoltHoleMm"];

const COMPARED: LabelKey[] = [
  "process",
  "nutArrangement",
  "nutRole",
  "dynamicRatingN",
  "staticRatingN",
  "nutLengthMm",
  "flangeThicknessMm",
  "flangeWidthMm",
  "pilotLengthMm",
  "keywayLengthMm",
  "keywayDepthMm",
  "keywayOffsetMm",
  "mountingThreadLengthMm",
  "lubricationThread",
  "shaftOuterDiameterMm",
  "ballDiameterMm",
  "threadStarts",
  "circuits",
  "axialPlayMm",
  "stiffnessNPerUm",
  "maxSpeedRpm",
];

const NOTICE: Phrase = [
  "Una tuerca solo funciona en el eje de su fabricante: cambie tuerca y eje juntos. Que el montaje coincida no iguala capacidades ni longitudes; vuelva a comprobar el diseño.",
  "A nut runs only on its own maker’s shaft: replace nut and shaft together. The same mounting does not mean the same ratings or length, so check the design again.",
  "Una chiocciola funziona solo sull’albero del suo costruttore: sostituire insieme chiocciola e albero. Lo stesso fissaggio non significa stessi carichi né stessa lunghezza: ricontrollare il progetto.",
];

function figureOf(nut: Nut, key: LabelKey): Figure | undefined {
  const value = nut[key];
  if (nut.unread?.[key] || nut.estimated?.includes(key)) return undefined;
  // The Italian tables end a thread's pitch with P, and spell out M6's coarse pitch.
  if (typeof value === "string" && key.endsWith("Thread"))
    return value
      .replace(",", ".")
      .replace(/\s|(?:\.0)?P?$/g, "")
      .replace(/^M6x1$/, "M6");
  return typeof value === "number" || typeof value === "string" ? value : undefined;
}

function sameKind(nut: Nut, other: Nut): boolean {
  return (
    other.nominalDiameterMm === nut.nominalDiameterMm &&
    other.leadMm === nut.leadMm &&
    other.nutForm === nut.nutForm &&
    (other.threadHand ?? "right") === (nut.threadHand ?? "right") &&
    (other.nutRole === "rotating") === (nut.nutRole === "rotating") &&
    (other.series === "AME") === (nut.series === "AME")
  );
}

function compare(nut: Nut, part: Nut, mounting: LabelKey[], lang: Lang): Equivalent {
  const result: Equivalent = { part, sameMaker: part.maker === nut.maker, matched: [], differences: [], unknown: [] };
  for (const key of [...mounting, ...COMPARED]) {
    const named = { key, label: labelOf(key, lang) };
    const [value, otherValue] = [figureOf(nut, key), figureOf(part, key)];
    if (value === undefined || otherValue === undefined) {
      if (mounting.includes(key) || value !== otherValue) result.unknown.push(named);
    } else if (value !== otherValue) result.differences.push({ ...named, value, otherValue });
    else if (mounting.includes(key)) result.matched.push({ ...named, value });
  }
  return result;
}

/** Nuts of other makers and editions with the same diameter, lead, hand and mounting dimensions, the closest first. */
export function equivalentNuts(nut: Nut, { lang = "en", makers }: EquivalentsOptions = {}): Equivalents {
  const mounting = nut.series === "AME" ? BEARING_MOUNTING : MOUNTING[nut.nutForm];
  const distance = ({ differences, unknown }: Equivalent): number => differences.length + unknown.length;
  const alike = nuts()
    .filter((other) => other.source !== nut.source && sameKind(nut, other) && (makers?.includes(other.maker) ?? true))
    .map((other) => compare(nut, other, mounting, lang))
    .filter(({ differences }) => !differences.some(({ key }) => mounting.includes(key as LabelKey)))
    .sort((first, second) => second.matched.length - first.matched.length || distance(first) - distance(second));
  return {
    equivalents: alike.filter(({ matched }) => matched.length === mounting.length),
    unconfirmed: alike.filter(({ matched }) => matched.length < mounting.length),
    notice: say(NOTICE, lang),
  };
}
