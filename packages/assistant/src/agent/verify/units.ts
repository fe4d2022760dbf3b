import { UNITS } from "@raceway/core";

export interface Measure {
  dimension: string;
  factor: number;
}

const times = ({ dimension, factor }: Measure, multiple: number): Measure => ({ dimension, factor: factor * multiple });
const own = (dimension: string): Measure => ({ dimension, factor: 1 });

const BY = "[ ·⋅•.*x-]{0,3}";
const PER = " ?(?:/|per |por |al |a ) ?";
const NEWTON = "(?:n|newtons?)";
const METRE = "(?:m|metr(?:es?|os?|i)|meters?)";
const MICRON = "(?:[μu]m|μ|micr(?:as?|ons?|omet[a-z]+))";
const MINUTE = "min(?:ut[eo]s?|uti)?";
const SECOND = "s(?:ec|econd[sio]?|egundos?)?";
const TURN = "(?:rev(?:s|olutions?|oluciones)?|vueltas?|gir[io]s?|turns?)";
const POUND = "(?:lbf?s?|pounds?|libb?r[ae]s?)";
const FOOT = "(?:ft|foot|feet|pies?|pied[ei])";
const INCH = "(?:inch(?:es)?|pulgadas?|pollic[ei])";

/** Tried in order, so a compound unit stands before its parts. The last field is how a JSON key ends in that unit. */
const SPELLINGS: [spelling: string, measure: Measure, keyEnding?: string][] = [
  [`kg${BY}m\\^?2/m`, own("inertia per length"), "KgM2PerM"],
  [`kg${BY}m\\^?2`, UNITS["kg·m²"], "KgM2"],
  [`kg${BY}cm\\^?2`, UNITS["kg·cm²"], "KgCm2"],
  [`n${BY}m/mrad`, own("tilt stiffness"), "NmPerMrad"],
  [`kn${PER}${MICRON}`, times(UNITS["N/µm"], 1000), "KnPerUm"],
  [`${NEWTON}${PER}${MICRON}`, UNITS["N/µm"], "NPerUm"],
  [`kgf?${PER}${MICRON}`, UNITS["kgf/µm"]],
  ["n/mm\\^?2|mpa", own("stress"), "NPerMm2"],
  ["gpa", times(own("stress"), 1000)],
  ["n/mm", times(UNITS["N/µm"], 0.001)],
  ["kg/m", own("mass per length"), "KgPerM"],
  ["mm\\^?2/s|cst", own("viscosity"), "Cst"],
  ["mm/s\\^?2", UNITS["mm/s²"], "MmS2"],
  ["m/s\\^?2", UNITS["m/s²"]],
  [`mm${PER}${MINUTE}`, UNITS["mm/min"]],
  [`mm${PER}${SECOND}`, UNITS["mm/s"], "MmS"],
  [`${METRE}${PER}${MINUTE}`, UNITS["m/min"]],
  [`${METRE}${PER}${SECOND}`, UNITS["m/s"]],
  [`rpm|r\\.p\\.m|(?:${TURN}|r|1)?${PER}${MINUTE}|min\\^?-1`, UNITS.rpm, "Rpm"],
  [`(?:kn|kilo ?newtons?)${BY}${METRE}`, UNITS.kN·m],
  [`dan${BY}m`, times(UNITS.N·m, 10)],
  [`n${BY}mm`, UNITS.N·mm, "Nmm"],
  [`n${BY}cm`, UNITS.N·cm],
  [`${NEWTON}${BY}${METRE}`, UNITS.N·m, "Nm"],
  [`kg[fp]?${BY}mm`, UNITS.kgf·mm],
  [`kg[fp]?${BY}cm`, UNITS.kgf·cm],
  [`kg[fp]?${BY}m`, UNITS.kgf·m],
  [`${FOOT}${BY}${POUND}|${POUND}${BY}${FOOT}`, times(UNITS.N·m, 1.355818)],
  [`(?:in|${INCH})${BY}${POUND}|${POUND}${BY}(?:in|${INCH})`, times(UNITS.N·m, 0.112985)],
  ["kn|kilo ?newtons?", UNITS.kN, "Kn"],
  ["dan", times(UNITS.N, 10)],
  ["kgf|kp", UNITS.kgf, "Kgf"],
  [POUND, times(UNITS.N, 4.448222)],
  [NEWTON, UNITS.N, "N"],
  ["kgs?|kil[oi]s?|chil[io]|(?:k|ch)ilogram[a-z]*", UNITS.kg, "Kg"],
  ["gr?|gram(?:s|os?|m[io])?", UNITS.g, "G"],
  ["t|tons?|tonnes?|tonn?ell?a[dt][a-z]*", UNITS.t],
  ["cm\\^?3|cc|ml", own("volume"), "Cm3"],
  ["l|lit(?:res?|ers?|ros?|r[io])", times(own("volume"), 1000)],
  ["cm\\^?4", own("area moment"), "Cm4"],
  ["km|(?:k|ch)ilomet[a-z]+", UNITS.km, "Km"],
  [MICRON, UNITS.µm, "Um"],
  ["mm|mill?imet[a-z]+", UNITS.mm, "Mm"],
  ["cm|centimet[a-z]+", UNITS.cm],
  [`${INCH}|in(?= ?(?:[.,;)]|$))`, times(UNITS.mm, 25.4)],
  [FOOT, times(UNITS.mm, 304.8)],
  [METRE, UNITS.m],
  ["ms", UNITS.ms],
  [SECOND, UNITS.s, "S"],
  [MINUTE, UNITS.min],
  ["h|hrs?|hours?|horas?|or[ae]", UNITS.h, "H"],
  // A running hour is not a twenty-fourth of a calendar day, so these convert to nothing.
  ["d|days?|dias?|giorn[io]", own("days"), "Days"],
  ["weeks?|semanas?|settiman[ae]", own("weeks")],
  ["months?|mes(?:es|e|i)?", own("months")],
  ["years?|anos?|ann[io]", own("years")],
  ["kw", UNITS.kW, "Kw"],
  ["w|watts?", UNITS.W],
  ["v|volts?", own("voltage"), "V"],
  [TURN, own("revolutions"), "Rev"],
  ["hrc", own("hardness"), "Hrc"],
  ["° ?f|fahrenheit", own("fahrenheit")],
  ["° ?c|(?:grad(?:os|i)|degrees?) (?:c|celsius|centigrad[a-z]+)|celsius", own("temperature"), "C"],
  ["k(?!\\d)|kelvin", own("temperature"), "K"],
  ["°|grad(?:os?|i)|deg(?:rees?)?", UNITS["°"], "Deg"],
  ["%|por ?ciento|per ?cento?", own("share"), "Percent"],
];

const PATTERNS = SPELLINGS.map(([spelling, measure]) => ({
  measure,
  pattern: new RegExp(`[ -]?(?:${spelling})(?![a-z0-9'])`, "y"),
}));

/** The unit written at this offset of a plain text. */
export function unitAt(text: string, offset: number): { measure: Measure; end: number } | undefined {
  for (const { measure, pattern } of PATTERNS) {
    pattern.lastIndex = offset;
    if (pattern.test(text)) return { measure, end: pattern.lastIndex };
  }
  return undefined;
}

/** The unit that a name such as `driveTorqueNm` carries. */
export function unitOfKey(key: string): Measure | undefined {
  return SPELLINGS.find(
    ([, , ending]) => ending !== undefined && key.length > ending.length && key.endsWith(ending),
  )?.[1];
}
