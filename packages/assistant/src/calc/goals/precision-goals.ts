import { NUT, SHAFT, STIFFNESS } from "../reading/roles.ts";
import { all, any, isNeff, not, says } from "../solving/conditions.ts";
import { type Condition, has } from "../solving/route.ts";
import { type Goal, hasSpan, isScrew } from "./goal.ts";

const LEAD_ERROR =
  "(?:lead|pitch|travel|position~|cumulative) (?:error|deviation|tolerance|accuracy)|error~|deviat~|desvia~|devia~|scostament~|toleran~|tolleranz~|sbagli~|(?:be|is it|far|much) (?:off|out)|equivoc~|ep|how accurate";
const THERMAL =
  "length change|(?:cambi[oa]|variazione|varia)_(?:longitud|largo|lunghezza)|thermal~|expan[ds]~|grow~|lengthen~|longer|dilat~|alarg~|allung~|crece~|cresce|termic[oa]|elongat~|estira~|stretch~|shrink~|encoge~|accorci~";
const DEFLECTION =
  "deflect~|deform~|cede|cedimento|cedera|compress|elastic~|give|yield~|flex~|alarg~|allung~|stretch~|elongat~";
const isPrecision: Condition = ({ facts }) =>
  facts.get("process")?.value !== "rolled" &&
  (facts.has("process") || /^T[0-4]$/.test(String(facts.get("toleranceClass")?.value)));

/** Thermal growth, stiffness and lead error. */
export const PRECISION_GOALS: Goal[] = [
  { words: "contact diameter|diametro_(?:contacto|contatto)|dc", slots: ["contactDiameterMm"] },
  {
    words: THERMAL,
    slots: ["thermalGrowthMm"],
    when: all(isScrew, any(has("temperatureRiseK", "temperatureC"), not(has("forceN")))),
  },
  {
    words: "shift~|drift~|moves?|spost~|desplaz~|muev~|deriva",
    slots: ["thermalGrowthMm"],
    when: all(isScrew, has("temperatureRiseK")),
    isVague: true,
  },
  {
    words: DEFLECTION,
    slots: ["deflectionUm"],
    when: all(
      isScrew,
      has("forceN", "processForceN", "massKg"),
      says(/stiff|rigid|n\/[uμ]m|deflect|deform|cedim|alarg|allung|stretch|elong/),
    ),
  },
  { words: STIFFNESS, slots: ["totalStiffnessNPerUm"], when: all(isScrew, has("bearingStiffnessNPerUm")) },
  {
    words: `${NUT}(?:'s)? (?:[a-z]+ )?${STIFFNESS}|${STIFFNESS}(?: [a-z]+)?_${NUT}`,
    slots: ["realNutStiffnessNPerUm"],
    when: all(isScrew, not(has("shaftStiffnessNPerUm", "screwStiffnessNPerUm"))),
  },
  {
    words: `${SHAFT} (?:[a-z]+ )?${STIFFNESS}|${STIFFNESS}(?: [a-z]+)?_${SHAFT}`,
    slots: ["shaftStiffnessNPerUm"],
    when: all(isScrew, not(has("shaftStiffnessNPerUm"))),
  },
  {
    words: `${STIFFNESS}|stiff|together|combined|overall|conjunto|complessiv~|totale?`,
    slots: ["pairStiffnessNPerUm"],
    when: all(
      has("nutStiffnessNPerUm", "tableStiffnessNPerUm"),
      any(has("shaftStiffnessNPerUm", "screwStiffnessNPerUm", "nutDistanceMm"), hasSpan),
      says(/stiff|rigid|[uμ]m/),
    ),
  },
  {
    words: `${STIFFNESS}|stiff`,
    slots: ["shaftStiffnessNPerUm"],
    when: all(isScrew, any(has("nutDistanceMm"), hasSpan)),
  },
  { words: STIFFNESS, slots: ["realNutStiffnessNPerUm"], when: all(isScrew, any(isNeff, has("dynamicRatingN"))) },
  {
    words: "band~|anch[ou]~|ampiezza",
    slots: ["neffLeadBandUm", "neffLeadToleranceUm"],
    when: all(isScrew, has("accuracyGrade")),
  },
  {
    words: LEAD_ERROR,
    slots: ["neffLeadToleranceUm", "neffLeadBandUm"],
    when: all(isScrew, isNeff, not(says(/preload|precar|redondez|roundness|run-?out|perpendic|paralel|parallel/))),
  },
  {
    words: LEAD_ERROR,
    slots: ["leadErrorUm"],
    when: all(
      isScrew,
      not(isPrecision),
      has("toleranceClass", "variationPer300Um", "process"),
      not(says(/run-?out|salto|concentri|oscillazion|perpendic|rectitud|straight/)),
    ),
  },
];
