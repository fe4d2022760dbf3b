import { plain } from "../spreadsheet/headings.ts";
import type { SheetFormat } from "../spreadsheet/sheet.ts";

export type LoadColumn = "force" | "speed" | "share" | "time" | "label";
export type Measure = Exclude<LoadColumn, "label">;

/** The words of a heading that are not its unit. The API's own names, such as `forceN`, start with them too. */
const NAMES: Record<Measure, string> = {
  force: "force|load|thrust|fuerza|carga|empuje|esfuerzo|forza|carico|spinta",
  speed: "speed|velocidad|velocity|velocita?|feed|avance|avanzamento",
  share: "share|percent(?:age|uale)?|porcentaje|proporcion|quota|fraction|fraccion|frazione",
  time: "duration|duracion|durata|time|tiempo|tempo",
};
const FILLERS =
  "axial|assiale|linear|lineal|lineare|rate|of|de|del|di|in|en|the|cycle|ciclo|phase|fase|screw|husillo|vite";
const SYMBOL = /^(f[abx]?|v|t)( |$)/;
const NOT_UNIT = new RegExp(`\\b(${NAMES.force}|${NAMES.speed}|${NAMES.time})|\\b(${FILLERS})\\b`, "g");

const named = (measure: Measure): RegExp =>
  new RegExp(`^((${FILLERS}) )*(${NAMES[measure]})(?! (factor|case|table|direction))`);

export const LOAD_FORMAT: SheetFormat<LoadColumn> = {
  columns: {
    force: [named("force"), /^f[abx]?( |$)/],
    speed: [named("speed"), /^v( |$)|\brpm\b/],
    // Made of these words alone, so that "Preload %" is not taken for it.
    share: [new RegExp(`^(?=.*(%|${NAMES.share}))( ?(%|q|${NAMES.share}|${NAMES.time}|${FILLERS}))+$`), /^q$/],
    time: [named("time"), /^t( |$)/],
    label: [/^(phase|fase|step|paso|name|nombre|nome)$/],
  },
  required: [["force"], ["speed"], ["share", "time"]],
  numeric: ["force", "speed", "share", "time"],
  exampleHeadings: {
    es: "Fuerza (N); Velocidad (mm/s); Tiempo (%)",
    en: "Force (N), Speed (mm/s), Time (%)",
    it: "Forza (N); Velocità (mm/s); Tempo (%)",
  },
  maxRows: 1002,
};

const KGF_N = 9.80665;

/** Each unit in newtons, millimetres a second, per cent or seconds. The first is the one assumed. */
export const UNITS: Record<Measure, Record<string, number>> = {
  force: { N: 1, daN: 10, kN: 1000, kgf: KGF_N, kg: KGF_N, kp: KGF_N, lbf: 4.4482216152605 },
  speed: { "mm/s": 1, "cm/s": 10, "m/s": 1000, "mm/min": 1 / 60, "m/min": 1000 / 60 },
  share: { "%": 1 },
  time: { s: 1, ms: 0.001, min: 60, h: 3600, "%": 1 },
};

/** What a heading says beyond its name: "Axial force Fa [kN]", "force_kN" and "forceKn" all give "kn". */
export function unitInHeading(heading: string): string {
  const bracketed = /[([]([^()[\]]+)[)\]]\W*$/.exec(heading)?.[1];
  if (bracketed) return bracketed;
  // "in" is a filler in "speed in mm/s", but the inch in "speed in/s".
  const rest = plain(heading.replace(/\bin ?\//i, "inch/")).replace(NOT_UNIT, " ");
  return rest.trim().replace(SYMBOL, "");
}

const spelling = (unit: string): string =>
  plain(unit)
    .replace(/\b(sec(onds?|ondi)?|seg(undos?)?)\b/, "s")
    .replace(/\bminut(es?|os?|i)\b/, "min")
    .replace(/\b(hours?|horas?|ore)\b/, "h")
    .replace(/\bnewtons?\b/, "n")
    .replaceAll(" ", "");

export function factorOf(measure: Measure, unit: string): number | undefined {
  return Object.entries(UNITS[measure]).find(([known]) => spelling(known) === spelling(unit))?.[1];
}
