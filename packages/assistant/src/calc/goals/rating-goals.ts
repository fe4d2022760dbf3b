import { FACTOR } from "../reading/roles.ts";
import { all, isRing, not } from "../solving/conditions.ts";
import { has } from "../solving/route.ts";
import { type Goal, isScrew, NEEDED, WHAT } from "./goal.ts";

const I_NEED =
  "(?:need|require|necesit~|hace falta|debe~|tiene que|serve|servirebbe|occorre|deve|ci vuole|should|must|(?:shop|look|ask) for|buy|order|busco|pido|cerco|ordino)";
const DYNAMIC = "(?:d[iy]namic~|c|cdyn|rating|capacidad_carga|capacita_carico)";
const REQUIRED_RATING = `${NEEDED}…${DYNAMIC}|${NEEDED} ${DYNAMIC}|${DYNAMIC}(?: [a-z]+){0,4} (?:${NEEDED}|${I_NEED})|${WHAT}(?: [a-z]+){0,3} d[iy]namic~`;
const SOFTENED = "hardness|dureza|durezza|hrc|rating|capacidad|capacita|queda|resta|rimane|diventa|drop~|derat~";

/** Ratings required, or corrected, and the factors that enter them. */
export const RATING_GOALS: Goal[] = [
  {
    words: `(?:reliability|fiabilidad|affidabilita) factor|${FACTOR}_(?:fiabilidad|affidabilita)`,
    slots: ["reliabilityFactor"],
    when: not(has("targetLifeH", "lifeRev", "dynamicRatingN")),
  },
  { words: `utili[sz]ation factor|${FACTOR}_utiliz~`, slots: ["utilisationFactor"] },
  {
    words: `${NEEDED}…(?:static|c0)|(?:e?static[ao]?|c0)(?: [a-z]+){0,3} (?:${NEEDED}|${I_NEED})`,
    slots: ["requiredStaticRatingN"],
    when: not(has("staticRatingN")),
  },
  {
    words: REQUIRED_RATING,
    slots: ["ringRequiredRatingN"],
    when: all(isRing, has("targetLifeH"), not(has("dynamicRatingN"))),
  },
  { words: REQUIRED_RATING, slots: ["requiredRatingN"], when: all(isScrew, not(has("hardnessHrc", "dynamicRatingN"))) },
  {
    words: SOFTENED,
    slots: ["hardnessDynamicRatingN", "hardnessStaticRatingN"],
    when: all(has("hardnessHrc"), has("dynamicRatingN")),
    isVague: true,
  },
  { words: SOFTENED, slots: ["hardnessStaticRatingN"], when: has("hardnessHrc"), isVague: true },
];
