import { matchesOf } from "../../language/matches.ts";
import type { Span } from "../text/terms.ts";
import { addFact, type Facts } from "./facts.ts";

export interface Measures {
  facts: Facts;
  /** Sizes whose meaning the question leaves to the table: "a 40 mm screw", "and the 148?". */
  loose: number[];
  /** A force, mass, time or temperature is given, which points to a calculation or to advice. */
  hasDuty: boolean;
  spans: Span[];
}

const DIAMETER = "(?:diam(?:etro|eter)?|dia|ø)\\.?";
const sided = (side: string): string => `(?:${DIAMETER} ?)?(?:${side})(?: ${DIAMETER})?`;

/** The words beside a number that say what it measures; the more specific come first. */
const ROLES = Object.entries({
  usefulTravelMm: "(?:useful )?(?:stroke|travel)(?: length)?|(?:recorrido|carrera|corsa)(?: utile?)?|useful",
  ballDiameterMm: `(?:${DIAMETER} (?:de |della |delle )?)?(?:balls?(?! ?(?:screw|nut))|bolas?|sfer[ae])(?: ${DIAMETER}| size)?`,
  pitchDiameterMm: `${sided("primitivo|pitch circle|pcd|dp")}|pitch ${DIAMETER}`,
  rootDiameterMm: sided("nucleo|fondo|root|core|nocciolo|dk"),
  flangeDiameterMm: `${DIAMETER} (?:de |della |de la )?(?:brida|flangia)|flange ${DIAMETER}`,
  outerDiameterMm: sided("exterior|externo|esterno|outer|outside|o\\.?d\\.?|ext|por fuera"),
  boreMm: sided("interior|interno|inner|inside|i\\.?d\\.?|bore|agujero|foro"),
  journalDiameterMm: sided("journal|asiento|munon|codolo|perno"),
  leadMm: "paso|passo|lead(?! (?:error|acc|dev|tol))|pitch(?! (?:error|circle|dia))",
  circuits: "circuit(?:os?|s|i)?|ricircoli|giri di sfere|vueltas|turns",
  ratio: "ratio|slenderness|esbeltez|snellezza|relacion|rapporto",
  nominalDiameterMm: `${sided("nominale?")}|${DIAMETER}`,
  lengthMm: "long|length|largo|longitud|lung[ao]|lunghezza",
}).map(([key, cue]) => ({
  key,
  before: new RegExp(`(?<![a-z])(?:${cue})(?: ?(?:de|of|di|da|is|es|=|:|ø))* ?$`),
  after: new RegExp(`^[ -]?(?:(?:de|di|of|in) )?(?:${cue})(?![a-z])`),
}));

const MM_PER: Record<string, number> = { mm: 1, cm: 10, m: 1000 };
const KEY_BY_UNIT: Record<string, string> = { rpm: "screwSpeedRpm", "%": "reliabilityPercent", nm: "preloadTorqueNm" };
const NUMBER =
  /(?<![a-z\d.,§])(\d{1,2} \d{3}(?= ?mm)|\d+(?:[.,]\d+)?)(?:[ -]?(mm\/s|m\/min|m\/s|mm|millimetri|milimetros|cm|n[ .·]?m|m|metros?|metri|met(?:re|er)s?|rpm|giri(?! di)|%|k?n|kgf?|kilos?|ton[a-z]*|h|horas|hours|ore|°c?|grados|gradi|degrees)(?![a-z]))?(?![a-z\d])/g;

function unitOf(typed: string | undefined): string | undefined {
  if (typed === "giri") return "rpm";
  return typed
    ?.replace(/^mil.*/, "mm")
    .replace(/^met.*/, "m")
    .replace(/^n.?m$/, "nm");
}

/** In millimetres 1.400 is a thousand and more, unless it is a ball's size. */
function numberIn(digits: string, mayGroup: boolean): number {
  const grouped = mayGroup && /^[1-9]\d?[., ]\d{3}$/.test(digits);
  return Number(grouped ? digits.replace(/\D/, "") : digits.replace(",", ".").replace(" ", ""));
}

function roleAfter(rest: string): { key: string; length: number } | undefined {
  for (const { key, after } of ROLES) {
    const cue = after.exec(rest)?.[0];
    if (!cue) continue;
    // In "husillo de 40 paso 10" the word belongs to the next number.
    const next = /^ (?:de |da |di |of )?\d[\d.,]*(?: ?mm)?/.exec(rest.slice(cue.length))?.[0];
    const nextHasItsOwn = next && ROLES.some((role) => role.after.test(rest.slice(cue.length + next.length)));
    return !next ||
      (nextHasItsOwn && !/^\D*\d/.test(rest.slice(cue.length + next.length, cue.length + next.length + 12)))
      ? { key, length: cue.length }
      : undefined;
  }
  return undefined;
}

/** Reads the numbers of a lower-case text from which part names and codes have been blanked. */
export function readMeasures(text: string): Measures {
  const measures: Measures = { facts: {}, loose: [], hasDuty: false, spans: [] };
  for (const match of matchesOf(NUMBER, text)) {
    const unit = unitOf(match[2]);
    const span = { start: match.index, end: match.index + match[0].length };
    const lead = text.slice(Math.max(measures.spans.at(-1)?.end ?? 0, span.start - 40), span.start);
    let key = unit && KEY_BY_UNIT[unit];
    if (unit && !MM_PER[unit]) measures.hasDuty ||= !key;
    else {
      const before = ROLES.find((role) => role.before.test(lead));
      const after = roleAfter(text.slice(span.end, span.end + 60));
      const leads = before && !(after && before.key === "nominalDiameterMm" && /Diameter|bore/.test(after.key));
      key = leads ? before.key : after?.key;
      if (leads) span.start -= before.before.exec(lead)?.[0].length ?? 0;
      else span.end += after?.length ?? 0;
    }
    const scale = MM_PER[unit ?? "mm"];
    const value = numberIn(match[1] ?? "", key !== "ballDiameterMm" && unit !== "m") * (scale ?? 1);
    measures.spans.push(span);
    if (!Number.isFinite(value)) continue;
    if (key) addFact(measures.facts, key, Number(value.toPrecision(12)));
    else if (scale) measures.loose.push(value);
  }
  // In "90 % is not enough, they want 99" the sign serves both.
  const higher = measures.loose.filter((value) => value > 90 && value < 100);
  if (measures.facts.reliabilityPercent?.includes(90) && higher.length > 0) {
    for (const value of higher) addFact(measures.facts, "reliabilityPercent", value);
    measures.loose = measures.loose.filter((value) => !higher.includes(value));
  }
  return measures;
}
