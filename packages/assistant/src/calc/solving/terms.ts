import type { Localized } from "@raceway/core";
import { FORMULAS, type FormulaInput } from "@raceway/core/registry";
import { once } from "../../language/once.ts";

/** How a quantity is written and named. */
export interface Term {
  symbol: string;
  unit: string;
  label: Localized;
}

type Words = [symbol: string, unit: string, es: string, en: string, it: string];

/** Quantities that questions hold or ask for and the registry has no name for. */
const OWN: Record<string, Words> = {
  averageLoadN: ["F", "N", "carga media", "mean load", "carico medio"],
  operatingLoadN: ["F", "N", "carga axial", "axial load", "carico assiale"],
  forwardLoadN: ["F_1", "N", "carga en un sentido", "load in one direction", "carico in un verso"],
  backwardLoadN: ["F_2", "N", "carga en el otro sentido", "load in the other direction", "carico nell'altro verso"],
  ringLoad: [
    "",
    "",
    "carga radial, carga axial o momento (diga cuál)",
    "radial load, axial load or moment (say which)",
    "carico radiale, carico assiale o momento (indichi quale)",
  ],
  orientation: [
    "",
    "",
    "orientación (vertical u horizontal)",
    "orientation (vertical or horizontal)",
    "orientamento (verticale o orizzontale)",
  ],
  targetLifeH: ["L_h", "h", "vida exigida", "required life", "durata richiesta"],
  lifeDays: ["L_d", "", "vida en días de trabajo", "life in working days", "durata in giorni di lavoro"],
  hoursPerDay: ["h_d", "h", "horas al día", "hours a day", "ore al giorno"],
  anyFactor: ["f", "", "factor", "factor", "fattore"],
  gearRatio: ["i", "", "reducción", "gear ratio", "riduzione"],
  boreMm: ["d", "mm", "diámetro interior", "bore", "diametro interno"],
  outerDiameterMm: ["D", "mm", "diámetro exterior", "outer diameter", "diametro esterno"],
  widthMm: ["B", "mm", "ancho", "width", "larghezza"],
  loadPercentOfRating: ["r", "%", "carga en % de C", "load in % of C", "carico in % di C"],
  temperatureC: ["T", "°C", "temperatura", "temperature", "temperatura"],
  dnLimit: ["D_N", "", "límite DN", "DN limit", "limite DN"],
  dnSpeedRpm: [
    "n_max",
    "rpm",
    "velocidad máxima por el límite DN",
    "top speed under the DN limit",
    "velocità massima per il limite DN",
  ],
  thrustN: ["F", "N", "empuje", "thrust", "spinta"],
  loadForLifeN: [
    "F_m",
    "N",
    "carga máxima para esa vida",
    "largest load for that life",
    "carico massimo per quella durata",
  ],
  spanForSpeedMm: [
    "l_s",
    "mm",
    "longitud libre máxima por velocidad",
    "longest span for that speed",
    "lunghezza libera massima per quella velocità",
  ],
  spanForLoadMm: [
    "l_s",
    "mm",
    "longitud libre máxima por pandeo",
    "longest span against buckling",
    "lunghezza libera massima a carico di punta",
  ],
  rootForSpeedMm: [
    "d_k",
    "mm",
    "diámetro de núcleo mínimo por velocidad",
    "least root diameter for that speed",
    "diametro di nocciolo minimo per quella velocità",
  ],
  rootForLoadMm: [
    "d_k",
    "mm",
    "diámetro de núcleo mínimo por pandeo",
    "least root diameter against buckling",
    "diametro di nocciolo minimo a carico di punta",
  ],
  requiredStaticRatingN: [
    "C_0",
    "N",
    "capacidad estática necesaria",
    "required static rating",
    "capacità statica necessaria",
  ],
  ringRequiredRatingN: [
    "C",
    "N",
    "capacidad dinámica necesaria",
    "required dynamic rating",
    "capacità dinamica necessaria",
  ],
  ringLoadForLifeN: [
    "P_c",
    "N",
    "carga equivalente máxima para esa vida",
    "largest equivalent load for that life",
    "carico equivalente massimo per quella durata",
  ],
  targetLifeRev: ["L", "rev", "vida exigida en vueltas", "required life in revolutions", "durata richiesta in giri"],
  safeMomentNm: [
    "M",
    "N·m",
    "momento admisible con esa seguridad",
    "permissible moment at that safety",
    "momento ammissibile con quella sicurezza",
  ],
  safeAxialN: [
    "F_a",
    "N",
    "carga axial admisible con esa seguridad",
    "permissible axial load at that safety",
    "carico assiale ammissibile con quella sicurezza",
  ],
  marginTorqueNm: [
    "T_max",
    "N·m",
    "par con el factor de seguridad",
    "torque with the safety factor",
    "coppia con il fattore di sicurezza",
  ],
  nominalLifeH: ["L_h", "h", "vida nominal", "nominal life", "durata nominale"],
};

const terms = once((): Map<string, Term> => {
  const flat = (input: FormulaInput): FormulaInput[] => (input.kind === "list" ? [input, ...input.fields] : [input]);
  const all = new Map<string, Term>();
  for (const { id, name, output } of FORMULAS) all.set(id, { ...output, label: name });
  for (const input of FORMULAS.flatMap(({ inputs }) => inputs.flatMap(flat)).reverse())
    all.set(input.key, termOfInput(input));
  for (const [key, [symbol, unit, es, en, it]] of Object.entries(OWN))
    all.set(key, { symbol, unit, label: { es, en, it } });
  return all;
});

export function termOfInput(input: FormulaInput): Term {
  return {
    symbol: input.kind === "list" ? "" : input.symbol,
    unit: input.kind === "number" ? input.unit : "",
    label: input.label,
  };
}

export function findTerm(key: string): Term | undefined {
  return terms().get(key);
}

export function termOf(key: string): Term {
  const term = findTerm(key);
  if (!term) throw new RangeError(`${key} has no name`);
  return term;
}
