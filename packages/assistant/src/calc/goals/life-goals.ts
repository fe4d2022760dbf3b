import { FACTOR, SAFETY } from "../reading/roles.ts";
import { all, any, isRing, not, phasesHave, says } from "../solving/conditions.ts";
import { has } from "../solving/route.ts";
import { type Goal, hasReliability, hasSafety, hasSpan, isScrew, LOAD, MAX, SPEED, WHAT } from "./goal.ts";

// "For the life calculation" says what a figure is wanted for.
const LIFE =
  "(?<!(?:in|into|for) the )life(?= calc| formula)|life~(?! calc| formula)|l10h?|lh|last|lasts|(?<!(?:en el|para el|nel|per il) calc[ou]lo (?:de|de la|di|della) )(?:vida|duracion|durata|vita)|dura|durar~|(?:how many|cuantas|quante) (?:hours|horas|ore)|how long|w(?:ears?|orn) out|fatig~|fatica|(?:how many|cuantos|quanti) (?:km|kilomet~|chilomet~|years|anos|anni|days|dias|giorni)";
const STATIC_SAFETY = `static safety|safety (?:factor|margin)|factor of safety|(?:${FACTOR}|margen|margine)_${SAFETY}|${SAFETY} e?static[ao]|fs|s0`;
const AVERAGE = "average~|mean|medi[ao]|promedio|mediamente";
const asksKm = says(/\bkms?\b|ilomet|distance|distancia recorrida|percorrenza/);
const asksHours = says(
  /\b(?:hours|horas|ore|hrs|years|anos|anni|days|dias|giorni)\b|how long|cuanto tiempo|quanto tempo/,
);
const moves = any(
  has("speedRpm", "meanSpeedRpm", "speedMmS", "swingDeg", "swingsPerMin", "lifeKm"),
  phasesHave("speedRpm"),
  phasesHave("speedMmS"),
);
const inHours = any(moves, asksHours, has("targetLifeH"));
const LARGEST_LOAD = `${MAX}…${LOAD}|${MAX} ${LOAD}|${LOAD}(?: [a-z]+)? ${MAX}|${WHAT} ${LOAD}`;

/** Mean and equivalent loads, static safety and life. */
export const LIFE_GOALS: Goal[] = [
  {
    words: "(?:equivalent static|static equivalent)|e?static[ao] equivalente|equivalente e?static[ao]|p0",
    slots: ["staticLoadN"],
    when: isRing,
  },
  { words: "equivalente?|pc", slots: ["equivalentLoadN"], when: isRing },
  {
    words: `(?:mean|average|equivalent)(?: axial| operating)? (?:load|force)|(?:carga|carico|fuerza|forza)(?: [a-z]+){0,2} (?:medi[ao]s?|equivalente|promedio)|fb?m`,
    slots: ["meanLoadN", "meanSpeedRpm"],
    when: all(isScrew, has("phases")),
  },
  {
    words: `(?:mean|average) ${SPEED}|${SPEED} (?:medi[aoe]?s?|promedio)`,
    slots: ["meanSpeedRpm"],
    when: has("phases"),
  },
  {
    words: `${WHAT} ${LOAD}`,
    slots: ["meanLoadN", "meanSpeedRpm"],
    when: all(isScrew, phasesHave("forceN"), not(has("dynamicRatingN", "targetLifeH"))),
  },
  { words: AVERAGE, slots: ["meanLoadN", "meanSpeedRpm"], when: all(isScrew, phasesHave("forceN")), isVague: true },
  { words: AVERAGE, slots: ["meanSpeedRpm"], when: phasesHave("speedRpm"), isVague: true },
  { words: `${WHAT} ${SPEED}`, slots: ["meanSpeedRpm"], when: all(phasesHave("speedRpm"), not(hasSpan)) },
  {
    words: LARGEST_LOAD,
    slots: ["ringLoadForLifeN"],
    when: all(
      isRing,
      has("targetLifeH"),
      not(has("radialN", "axialN", "momentNm", "equivalentLoadN", "forceN", "massKg")),
    ),
  },
  {
    words: LARGEST_LOAD,
    slots: ["loadForLifeN"],
    when: all(isScrew, has("targetLifeH"), not(has("forceN", "averageLoadN", "phases"))),
  },
  { words: STATIC_SAFETY, slots: ["safetyReached"], when: all(not(hasSafety), has("staticRatingN", "staticLoadN")) },
  { words: LIFE, slots: ["lifeKm", "lifeH"], when: all(isScrew, asksKm, not(has("lifeKm"))) },
  {
    words: LIFE,
    slots: ["reliableLifeH", "lifeDays"],
    when: all(isScrew, hasReliability, inHours),
    against: "targetLifeH",
  },
  { words: LIFE, slots: ["reliableLifeRev"], when: all(isScrew, hasReliability) },
  {
    words: LIFE,
    slots: ["lifeH", "lifeDays"],
    when: all(inHours, any(asksHours, has("dynamicRatingN", "lifeRev", "lifeKm"), not(has("targetLifeH")))),
    against: "targetLifeH",
  },
  {
    words: `${LIFE}|(?:how many|cuantas|quanti) (?:revolutions|revs|turns|vueltas|revoluciones|giri)(?= [a-z ]*(?:last|aguant|dur|regg))`,
    slots: ["lifeRev"],
  },
  {
    words: "revolutions|revs|turns|vueltas|revoluciones|giri",
    slots: ["lifeRev"],
    when: all(has("dynamicRatingN"), not(hasReliability)),
    isVague: true,
  },
];
