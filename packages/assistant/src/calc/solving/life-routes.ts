import { loadWithPreloadN, meanLoadN, relievedSideLoadN } from "@raceway/core";
import type { Row, Value } from "../reading/facts.ts";
import { all, any, isNeff, isRing, not, phasesHave, rowsOf, says } from "./conditions.ts";
import { byFormula, type Condition, has, plainly, type Route, sameAs, solvedFor } from "./route.ts";
import { termOf } from "./terms.ts";

const isPreloaded: Condition = ({ facts }) =>
  ["preloadN", "preloadPercent"].some((key) => Number(facts.get(key)?.value) > 0);
const reverses: Condition = (problem) => rowsOf(problem).some(({ forceN = 0 }) => forceN < 0);
const isTwoSided = any(has("forwardLifeRev", "backwardLoadN"), all(not(isNeff), any(isPreloaded, reverses)));
const isLinearCycle = all(phasesHave("speedMmS"), phasesHave("forceN"));
const hasFactor = has("loadFactor", "anyFactor");

/** The mean load on one side of the nut, which a preload or a reversing load sets apart from the other. */
function sideLoad(slot: string, direction: 1 | -1, source: "phases" | "operatingLoadN"): Route {
  function run(values: Record<string, Value>): number {
    const given = values[source];
    const rows: Row[] = Array.isArray(given) ? given : [{ forceN: Math.abs(Number(given)), timePercent: 100 }];
    const phases = rows.map(({ forceN = 0, speedRpm, speedMmS, timePercent = 0 }) => {
      const onSide = forceN * direction >= 0 ? loadWithPreloadN : relievedSideLoadN;
      // Only the ratio of the speeds counts, so a linear speed serves as well.
      return {
        forceN: onSide({ forceN, preloadN: Number(values.preloadN) }),
        speedRpm: Math.abs(speedRpm ?? speedMmS ?? 1),
        timePercent,
      };
    });
    return meanLoadN({ phases, loadFactor: Number(values.loadFactor) });
  }
  const fallbacks: Record<string, number> = { preloadN: 0, loadFactor: 1 };
  const needs = [source, "preloadN", "loadFactor"].map((key) => ({
    key,
    slot: key,
    term: termOf(key),
    fallback: fallbacks[key],
  }));
  const load = direction > 0 ? "F_b = (1 + F / (2^(3/2) · F_pr))^(3/2) · F_pr" : "F_b2 = F_b − F";
  const equation = `${termOf(slot).symbol} = f_p · ∛(Σ ${direction > 0 ? "F_b" : "F_b2"}³ · n / n_m · t / 100); ${load}`;
  const when = all(not(has("backwardLoadN")), source === "phases" ? phasesHave("forceN") : not(phasesHave("forceN")));
  return { slot, term: termOf(slot), needs, equation, citedAs: "loadWithPreloadN", when, run };
}

/** HIWIN's and NEFF's way from loads and speeds to a life. */
export const lifeRoutes = (): Route[] => [
  sameAs("operatingLoadN", "averageLoadN"),
  sameAs("operatingLoadN", "forceN", not(has("averageLoadN"))),
  sameAs("loadFactor", "anyFactor"),
  byFormula("meanLoadN", { when: all(phasesHave("forceN"), any(phasesHave("speedRpm"), phasesHave("speedMmS"))) }),
  byFormula("meanLoadAtConstantSpeedN", {
    slot: "meanLoadN",
    when: all(phasesHave("forceN"), not(any(phasesHave("speedRpm"), phasesHave("speedMmS")))),
  }),
  plainly("meanLoadN", "F_m = f_p · F", ["operatingLoadN", "loadFactor"], (load, factor) => Math.abs(load) * factor, {
    when: all(hasFactor, not(phasesHave("forceN"))),
    citedAs: "meanLoadN",
  }),
  sameAs("meanLoadN", "operatingLoadN", not(any(hasFactor, phasesHave("forceN")))),
  byFormula("meanSpeedRpm", { when: any(phasesHave("speedRpm"), phasesHave("speedMmS")) }),
  sameAs("meanSpeedRpm", "speedRpm", not(any(phasesHave("speedRpm"), phasesHave("speedMmS")))),

  ...(["phases", "operatingLoadN"] as const).flatMap((source) => [
    sideLoad("forwardLoadN", 1, source),
    sideLoad("backwardLoadN", -1, source),
  ]),
  sameAs("forwardLoadN", "forceN", has("backwardLoadN")),
  byFormula("lifeRev", { slot: "forwardLifeRev", from: { meanLoadN: "forwardLoadN" } }),
  byFormula("lifeRev", { slot: "backwardLifeRev", from: { meanLoadN: "backwardLoadN" } }),
  byFormula("combinedLifeRev", { slot: "lifeRev", when: all(not(isRing), isTwoSided) }),
  byFormula("lifeRev", { when: all(not(isRing), not(isTwoSided)) }),
  plainly(
    "lifeRev",
    "L = (100 / (f_p · r))³ · 10⁶",
    ["loadPercentOfRating", "loadFactor"],
    (share, factor) => (100 / (factor * share)) ** 3 * 1e6,
    { when: all(not(isRing), has("loadPercentOfRating")), assume: { loadFactor: 1 }, citedAs: "lifeRev" },
  ),
  solvedFor("lifeKm", "lifeRev", "lifeKm", { slot: "lifeRev", when: has("lifeKm") }),
  solvedFor("lifeH", "lifeRev", "targetLifeH", {
    slot: "lifeRev",
    when: all(
      has("targetLifeH"),
      not(has("dynamicRatingN")),
      says(/\bkms?\b|ilomet|revolu|vueltas|\bgiri\b(?! ?(?:\/|al))/),
    ),
  }),

  byFormula("ballScrewLife", {
    slot: "lifeH",
    when: all(isLinearCycle, not(isNeff), not(has("preloadN"))),
    from: { reliabilityPercent: "none" },
  }),
  byFormula("neffLife", { slot: "lifeH", when: all(isLinearCycle, isNeff), from: { reliabilityPercent: "none" } }),
  byFormula("lifeHFromKm", { slot: "lifeH", when: has("lifeKm") }),
  byFormula("lifeH", { when: all(not(isRing), not(has("lifeKm"))) }),
  sameAs("lifeH", "targetLifeH", all(has("targetLifeH"), has("reliabilityPercent"), not(has("dynamicRatingN")))),
  plainly("lifeDays", "L_d = L_h / h_d", ["lifeH", "hoursPerDay"], (hours, daily) => hours / daily, {
    when: not(has("reliabilityPercent")),
  }),
  plainly("lifeDays", "L_d = L_hm / h_d", ["reliableLifeH", "hoursPerDay"], (hours, daily) => hours / daily, {
    when: has("reliabilityPercent"),
  }),
  byFormula("lifeKm", { when: not(has("reliabilityPercent")) }),
  byFormula("lifeKm", { when: has("reliabilityPercent"), from: { lifeRev: "reliableLifeRev" } }),
  byFormula("utilisationFactor", { when: has("screwHoursH") }),
  byFormula("requiredRatingN", { from: { lifeH: "nominalLifeH" } }),
  sameAs("nominalLifeH", "targetLifeH", not(has("reliabilityPercent"))),
  solvedFor("reliableLifeH", "lifeH", "targetLifeH", { slot: "nominalLifeH", when: has("reliabilityPercent") }),
  plainly(
    "loadForLifeN",
    "F_m = C / (f_p · ∛(60 · n_m · L_h / 10⁶))",
    ["dynamicRatingN", "meanSpeedRpm", "targetLifeH", "loadFactor"],
    (rating, speed, hours, factor) => rating / (factor * Math.cbrt((60 * speed * hours) / 1e6)),
    { assume: { loadFactor: 1 }, citedAs: "lifeRev" },
  ),

  byFormula("preloadN", { when: has("preloadPercent") }),
];
