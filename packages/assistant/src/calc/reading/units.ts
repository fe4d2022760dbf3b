import { UNITS } from "@raceway/core";

export const STANDARD_GRAVITY_M_S2 = UNITS.kgf.factor;

/** Core's units, and those that only questions need. */
const MEASURES = {
  ...UNITS,
  daN: { dimension: "force", factor: 10 },
  lbf: { dimension: "force", factor: 4.448222 },
  in: { dimension: "length", factor: 25.4 },
  "cm/s": { dimension: "speed", factor: 10 },
  "1/s": { dimension: "rotation", factor: 60 },
  "1/min": { dimension: "frequency", factor: 1 },
  Hz: { dimension: "frequency", factor: 60 },
  "1/h": { dimension: "frequency", factor: 1 / 60 },
  "mm/rev": { dimension: "lead", factor: 1 },
  "µm/300": { dimension: "variation", factor: 1 },
  "mm/300": { dimension: "variation", factor: 1000 },
  "kN/µm": { dimension: "stiffness", factor: 1000 },
  "daN/µm": { dimension: "stiffness", factor: 10 },
  "N/mm": { dimension: "stiffness", factor: 0.001 },
  "N/mm²": { dimension: "modulus", factor: 1 },
  GPa: { dimension: "modulus", factor: 1000 },
  "rad/s²": { dimension: "spin-up", factor: 1 },
  gravity: { dimension: "acceleration", factor: STANDARD_GRAVITY_M_S2 * 1000 },
  "h/d": { dimension: "shift", factor: 1 },
  rev: { dimension: "count", factor: 1 },
  K: { dimension: "temperature", factor: 1 },
  "°C": { dimension: "temperature", factor: 1 },
  HRC: { dimension: "hardness", factor: 1 },
  "%": { dimension: "share", factor: 1 },
  "": { dimension: "number", factor: 1 },
} as const;

export type Measure = keyof typeof MEASURES;

const PER = " ?(?:/|por |per |al |a |x |each |every |cada |ogni ) ?";
const BY = "[ ·.*x-]{0,3}";
const MINUTE = "min(?:ut[eo]s?|uti)?";
const SECOND = "s(?:e[cg](?:ond[sio]?|undos?)?|g)?";
const SQUARED = "(?:\\^?2| squared| al cuadrado| quadr[oi])";
const HOUR = "(?:h(?:rs?|ours?|oras?|s)?|or[ae])";
const METRE = "m(?:ts?|etr(?:es?|os?|i)|eters?)?";
const MILLIMETRE = "(?:mm|mill?imet(?:r(?:es?|os?|i)|ers?))";
const MICRON = "(?:[μu]m|μ|micr(?:as?|ones|ons?|ometr[a-z]+))";
const NEWTON = "n(?:w|ewtons?|ewtones)?";
const KILONEWTON = "(?:kn|kilo ?newtons?)";
const KILO = "(?:kgs?|kil[oi]s?|chil[io]|(?:k|ch)ilogram[a-z]*)";
const KGF = `(?:kgf|kp|kilopondios?|${KILO}[ -](?:fuerza|force|forza))`;
const TURN = "(?:rev(?:s|olutions?|oluciones)?|vueltas?|gir[io]s?|turns?|rotations?)";
const SWING =
  "(?:(?:full |complete )?(?:cycles?|ciclos?|cicli|swings?|oscill?a[a-z]+|vaiven(?:es)?|balanceos?|times|veces|volte|strokes|idas? y (?:vuelta|venida)s?|andat[ae] e ritorn[oi]|vai? e vieni|andirivieni|avanti e indietro|back[ -]and[ -]forths?|round trips?)(?: complet[a-z]+)?)";

/** Tried in order, so a compound unit stands before its parts. */
const SPELLINGS: [Measure, string][] = [
  ["kg·cm²", `kg${BY}cm${SQUARED}`],
  ["kg·m²", `kg${BY}m${SQUARED}`],
  ["kgf·mm·s²", `kgf${BY}mm${BY}s${SQUARED}`],
  ["rad/s²", `rad${PER}${SECOND}${SQUARED}`],
  ["rad/s", `rad${PER}${SECOND}`],
  ["mm/s²", `${MILLIMETRE}${PER}${SECOND}${SQUARED}`],
  ["m/s²", `${METRE}${PER}${SECOND}${SQUARED}`],
  ["N/mm²", `n/mm${SQUARED}|mpa`],
  ["GPa", `gpa|kn/mm${SQUARED}`],
  ["kN/µm", `kn${PER}${MICRON}`],
  ["daN/µm", `dan${PER}${MICRON}`],
  ["kgf/µm", `kgf?${PER}${MICRON}`],
  ["N/µm", `${NEWTON}${PER}${MICRON}|kn/mm`],
  ["N/mm", "n/mm"],
  ["µm/300", `${MICRON}(?:${PER}| (?:en|in|over|su|sobre) )300(?: ?mm)?`],
  ["mm/300", "(?<=[.,]\\d+ ?)(?:mm)? ?(?:/|por |per |cada |ogni |en |in |over |su ) ?300(?!\\d)(?: ?mm)?"],
  ["mm/rev", `${MILLIMETRE}${PER}${TURN}`],
  ["mm/min", `${MILLIMETRE}${PER}${MINUTE}`],
  ["mm/s", `${MILLIMETRE}${PER}${SECOND}`],
  ["cm/s", `cm${PER}${SECOND}`],
  ["m/min", `${METRE}${PER}${MINUTE}|mpm`],
  ["m/s", `${METRE}${PER}${SECOND}`],
  ["1/s", `${TURN}${PER}${SECOND}|rps`],
  ["rpm", `r\\.?p\\.?m|(?:${TURN}|[rgu1])?${PER}${MINUTE}|${TURN} ${MINUTE}|min\\^?-1`],
  ["1/min", `${SWING}(?:${PER}| )${MINUTE}|[co]pm`],
  ["Hz", `hz|${SWING}${PER}${SECOND}`],
  ["1/h", `${SWING}(?:${PER}| an | all')${HOUR}`],
  ["h/d", `${HOUR}(?:${PER}(?:d|day|dia|giorno)| diarias| daily)`],
  ["kN·m", `${KILONEWTON}${BY}${METRE}(?! ?=)`],
  ["N·mm", `n${BY}mm`],
  ["N·cm", `n${BY}cm`],
  ["N·m", `${NEWTON}${BY}${METRE}(?! ?=)`],
  ["kgf·mm", `kgf?${BY}mm`],
  ["kgf·cm", `kgf?${BY}cm`],
  ["kgf·m", `kgf?${BY}m(?! ?=)`],
  ["kN", KILONEWTON],
  ["daN", "dan"],
  ["kgf", KGF],
  ["lbf", "lbf|lbs?|pounds?"],
  ["N", `${NEWTON}(?! ?=)`],
  ["kg", KILO],
  ["t", "(?:t|tn|tons?|tonnes?|tonn?ell?a[dt][a-z]*)(?!\\d| ?=)"],
  ["gravity", "g"],
  ["km", "kms?|(?:k|ch)ilomet[a-z]+"],
  ["µm", MICRON],
  ["mm", MILLIMETRE],
  ["cm", "cm|centimet[a-z]+"],
  ["in", "inch(?:es)?|pulgadas?|pollici"],
  ["ms", "ms|mill?ise[a-z]+"],
  ["min", MINUTE],
  ["m", `${METRE}(?! ?=)`],
  ["kW", "kw"],
  ["W", "w|watts?|vatios"],
  ["h", HOUR],
  ["s", `${SECOND}(?!\\d| ?=)`],
  ["rev", TURN],
  ["HRC", "hrc|rockwell(?: c)?"],
  ["°C", "° ?c|(?:grad(?:os|i)|deg(?:rees?)?) ?(?:c|celsius|centigrad[a-z]+)|celsius|c(?![ =:]*(?:de |di |of )?\\d)"],
  ["K", "kelvin|(?<=(?<!\\d)\\d\\d? ?)k"],
  ["°", "°|grad(?:os?|i)|deg(?:rees?)?"],
  ["%", "%|por ?ciento|per ?cento?"],
];

const PATTERNS = SPELLINGS.map(([unit, source]) => ({ unit, pattern: new RegExp(`[ -]?(?:${source})(?![a-z])`, "y") }));

/** The unit written at this offset, if any. */
export function unitAt(text: string, offset: number): { unit: Measure; end: number } | undefined {
  for (const { unit, pattern } of PATTERNS) {
    pattern.lastIndex = offset;
    if (pattern.test(text)) return { unit, end: pattern.lastIndex };
  }
  return undefined;
}

export function dimensionOf(unit: Measure): string {
  return MEASURES[unit].dimension;
}

/** What the shop floor says for one dimension while meaning another: kilos of force, degrees of heat, "1500 revs". */
const LOOSE: Record<string, number> = {
  "mass>force": STANDARD_GRAVITY_M_S2,
  "angle>temperature": 1,
  "count>rotation": 1,
  "rotation>frequency": 1,
  "lead>length": 1,
  "share>number": 0.01,
  "variation>length": 0.001,
};

/** The value in another unit; undefined where that unit measures something else. */
export function measuredIn(value: number, from: Measure, to: Measure): number | undefined {
  const [source, target] = [MEASURES[from], MEASURES[to]];
  const bridge = source.dimension === target.dimension ? 1 : LOOSE[`${source.dimension}>${target.dimension}`];
  return bridge === undefined ? undefined : Number(((value * source.factor * bridge) / target.factor).toPrecision(14));
}
