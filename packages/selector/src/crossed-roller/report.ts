import { disagreementsFor, type Ring } from "@raceway/catalog";
import { ringPermissibleAxialN, ringPermissibleMomentNm } from "@raceway/core";
import { type CrossedRollerFacts, review } from "@raceway/rules";
import { billLine, isListed } from "../reply/bill.ts";
import { governingOf, nullUnbounded, verdictOf } from "../reply/checks.ts";
import type { CrossedRollerCheckReply, SelectorOptions } from "../reply/types.ts";
import type { Worksheet } from "../reply/worksheet.ts";
import type { CrossedRollerResults } from "../schemas/crossed-roller-reply.ts";
import { type RingDesign, THK_EDITION } from "./design.ts";
import { detailsOf, NO_DETAILS, orderCodeOf } from "./details.ts";
import { type RatedRing, type RingSizing, ringChecks, sizeRing } from "./sizing.ts";

/** The rules take finite numbers only; any safety this high is as good as unbounded. */
const AMPLE_SAFETY = 1e6;

/** What the rules can be told without knowing the ring. */
export function sharedFacts({ installation, loadFactor, application }: RingDesign): CrossedRollerFacts {
  return { ...installation, loadFactor, swingDeg: application.swingDeg };
}

function factsOf(ring: RatedRing, design: RingDesign, sizing: RingSizing): CrossedRollerFacts {
  const { boreMm, outerDiameterMm, widthMm } = ring;
  const identity = isListed(ring) ? { part: ring.id } : { boreMm, outerDiameterMm, widthMm };
  return { ...sharedFacts(design), ...identity, staticSafety: Math.min(sizing.staticSafety, AMPLE_SAFETY) };
}

function resultsOf(
  { pitchDiameterMm, dynamicRatingN, staticRatingN }: RatedRing,
  design: RingDesign,
  sizing: RingSizing,
  sheet: Worksheet,
): CrossedRollerResults {
  const { loads, loadFactor, reliabilityPercent } = design;
  const { speedRpm, swingDeg, swingsPerMin } = design.application;
  const { equivalentLoadN, staticLoadN, nominalLifeRev, lifeRev, runningH, lifeH, staticSafety } = sizing;
  const loaded = { ...loads, pitchDiameterMm };
  sheet.show("ringEquivalentLoadN", loaded, equivalentLoadN, "equivalentLoadN");
  sheet.show(
    "ringLifeRev",
    { dynamicRatingN, equivalentLoadN, loadFactor },
    nominalLifeRev,
    reliabilityPercent === 90 ? "lifeRev" : "nominalLifeRev",
  );
  if (reliabilityPercent !== 90)
    sheet.show("reliableLifeRev", { lifeRev: nominalLifeRev, reliabilityPercent }, lifeRev, "lifeRev");
  sheet.show(
    speedRpm === undefined ? "ringSwingLifeH" : "ringLifeH",
    { lifeRev, speedRpm, swingDeg, swingsPerMin },
    runningH,
    runningH === lifeH ? "lifeH" : "runningH",
  );
  sheet.show("ringStaticLoadN", loaded, staticLoadN, "staticEquivalentLoadN");
  sheet.show("ringStaticSafety", { staticRatingN, staticLoadN }, staticSafety, "staticSafety");
  if (lifeH === Infinity) sheet.note(lifeRev === Infinity ? "no-load" : "standing");
  return {
    ...loads,
    equivalentLoadN,
    staticEquivalentLoadN: staticLoadN,
    lifeRev,
    lifeH,
    staticSafety,
    permissibleMomentNm: sheet.run(
      "ringPermissibleMomentNm",
      ringPermissibleMomentNm,
      { staticRatingN, pitchDiameterMm },
      "permissibleMomentNm",
    ),
    permissibleAxialN: sheet.run(
      "ringPermissibleAxialN",
      ringPermissibleAxialN,
      { staticRatingN },
      "permissibleAxialN",
    ),
  };
}

/** The whole reply for one ring: what `check` returns, and what `select` returns for each candidate. */
export async function reportRing(
  part: RatedRing,
  design: RingDesign,
  options: SelectorOptions,
): Promise<CrossedRollerCheckReply> {
  const listed = isListed(part) ? (part as Ring) : undefined;
  const sheet = design.sheet.forPart(listed?.source ?? THK_EDITION);
  const sizing = sizeRing(part, design);
  const { findings } = await review({ lang: sheet.words.lang, crossedRoller: factsOf(part, design, sizing) }, options);
  const results = resultsOf(part, design, sizing, sheet);
  const ring = listed ? detailsOf(listed, design, sheet) : NO_DETAILS;
  const orderCode = listed ? orderCodeOf(listed, ring, design, sheet) : null;
  return {
    part,
    verdict: verdictOf(sizing.limits, findings),
    governing: governingOf(sizing.limits),
    results,
    checks: ringChecks(part, sizing, design),
    findings,
    assumptions: sheet.assumptions,
    notes: sheet.notes,
    unbounded: nullUnbounded(results),
    estimated: [],
    disagreements: listed ? [...disagreementsFor(listed)] : [],
    ring,
    orderCode,
    billOfMaterials: billLine("ring", part, sheet.words, 1, orderCode),
    working: sheet.working,
  };
}
